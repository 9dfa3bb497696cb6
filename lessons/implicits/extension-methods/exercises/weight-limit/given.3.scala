trait Weight[A] {
  def grams(value: A): Int
}

case class Letter(pages: Int)

object Letter {
  given weight: Weight[Letter] = letter => letter.pages * 5
}
