def total(value: Any): Int = value match {
  case n: Int => n
  case items: List[?] => items.map(item => total(item)).sum
  case _ => 0
}

println(total(List[Any](1, "two", List(3, 4))))
