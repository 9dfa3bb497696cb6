object Tariff {
  @deprecated("use byDistance", "4.0")
  def flatFare(zones: Int): Int = 150 * zones

  @deprecated("bicycles will travel free", "4.2")
  def bicycleFee(bicycles: Int): Int = 80 * bicycles
}
