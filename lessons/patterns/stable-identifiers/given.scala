object Mode extends Enumeration {
  val Eco, Comfort, Frost = Value
}
