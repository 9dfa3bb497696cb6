def rotate[A](queue: List[A]): List[A] =
  queue.drop(1) ++ queue.take(1)

def deal[P, C](player: P, cards: List[C]): List[(P, C)] =
  cards.map(card => (player, card))

val seats: List[Int] = rotate(List(1, 2, 3))
