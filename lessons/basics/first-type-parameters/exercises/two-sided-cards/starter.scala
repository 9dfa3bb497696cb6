case class Card(front: Any, back: Any) {
  def flip: Card = Card(back, front)
}

val card = Card("seven", 7)
val number: Int = card.flip.front
println(number + 1)
