trait Size[A] {
  def bytes(value: A): Int
}

object Size {
  given number: Size[Int] = _ => 4
  given text: Size[String] = text => text.length
}

def sizeOf[A](value: A)(using size: Size[A]): Int = size.bytes(value)
