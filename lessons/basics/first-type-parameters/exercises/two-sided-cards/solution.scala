case class Card[A, B](front: A, back: B) {
  def flip: Card[B, A] = Card(back, front)
}

val card = Card("seven", 7)
val number: Int = card.flip.front
println(number + 1)
