case class Address(town: String, country: String)

sealed trait Destination
case class Door(address: Address) extends Destination
case class Locker(address: Address) extends Destination

case class Order(destination: Destination, express: Boolean)
