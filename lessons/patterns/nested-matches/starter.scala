def postage(order: Order): Int = order match {
  case Order(Locker(address), _) =>
    address match {
      case Address(_, country) =>
        country match {
          case "NO" | "SE" => 0
          case _ => 5 // elsewhere
        }
    }
  case Order(_, true) => 9
  case _ => 5
}

println(postage(Order(Locker(Address("Oulu", "FI")), true)))
