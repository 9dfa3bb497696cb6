trait Weight[A] {
  def tonnes(value: A): Int
}

object Weight {
  implicit def option[A](implicit content: Weight[A]): Weight[Option[A]] =
    option => option.map(content.tonnes).getOrElse(0)
}

case class Coal(tonnes: Int)
case class Wagon[A](load: A, next: Option[Wagon[A]])

def weigh[A](value: A)(implicit weight: Weight[A]): Int = weight.tonnes(value)
