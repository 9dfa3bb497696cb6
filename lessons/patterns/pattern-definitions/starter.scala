def summary(queue: List[Customer]): String = {
  val Customer(name, _) :: behind = queue
  val (_, ordered) = behind.partition(_.hasOrdered)
  s"$name is next, ${behind.size} waiting, ${ordered.size} with orders"
}

println(summary(List(Customer("Ada", false), Customer("Ben", true))))
