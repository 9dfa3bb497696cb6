def ticketPrice(zones: Int, bicycles: Int): Int = {
  val fare = Tariff.flatFare(zones)
  val extra = Tariff.bicycleFee(bicycles)
  fare + extra
}
