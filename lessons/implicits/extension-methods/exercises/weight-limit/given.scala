trait Weight[A] {
  def grams(value: A): Int
}

case class Letter(pages: Int)

object Letter {
  implicit val weight: Weight[Letter] = letter => letter.pages * 5
}
