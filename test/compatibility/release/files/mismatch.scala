class Box[A]
val box: Box[Any] = new Box[Int]
