trait Size[A] {
  def bytes(value: A): Int
}

object Size {
  implicit val number: Size[Int] = _ => 4
  implicit val text: Size[String] = text => text.length
}

def sizeOf[A](value: A)(implicit size: Size[A]): Int = size.bytes(value)
