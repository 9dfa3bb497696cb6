def converter(fetchRate: () => Int): Int => Int = {
  lazy val rate = fetchRate()
  euros => euros * rate
}
