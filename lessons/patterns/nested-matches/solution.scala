def postage(order: Order): Int = order match {
  case Order(Locker(Address(_, "NO" | "SE")), _) => 0
  case Order(_, true) => 9
  case _ => 5
}

println(postage(Order(Locker(Address("Oulu", "FI")), true)))
