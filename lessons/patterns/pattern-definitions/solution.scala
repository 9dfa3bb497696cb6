def summary(queue: List[Customer]): String = queue match {
  case Nil => "Nobody here"
  case Customer(name, _) :: behind =>
    val (ordered, _) = behind.partition(_.hasOrdered)
    s"$name is next, ${behind.size} waiting, ${ordered.size} with orders"
}

println(summary(List(Customer("Ada", false), Customer("Ben", true))))
