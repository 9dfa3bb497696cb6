def total(value: Any): Int =
  if (value.isInstanceOf[Int]) value
  else value match {
    case items: List[Int] => items.sum
    case _ => 0
  }

println(total(List[Any](1, "two", List(3, 4))))
