case class Customer(name: String, hasOrdered: Boolean)
