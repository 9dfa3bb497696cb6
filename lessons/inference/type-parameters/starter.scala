def rotate(queue: List[String]): List[String] =
  queue.drop(1) ++ queue.take(1)

def deal(player: String, cards: List[String]): List[(String, String)] =
  cards.map(card => (player, card))

val seats: List[Int] = rotate(List(1, 2, 3))
