trait Weight[A] {
  def tonnes(value: A): Int
}

object Weight {
  given option: [A] => (content: Weight[A]) => Weight[Option[A]] =
    option => option.map(content.tonnes).getOrElse(0)
}

case class Coal(tonnes: Int)
case class Wagon[A](load: A, next: Option[Wagon[A]])

def weigh[A](value: A)(using weight: Weight[A]): Int = weight.tonnes(value)
