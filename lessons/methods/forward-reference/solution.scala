def balances(start: Int, deposit: Int, months: Int): List[Int] = {
  lazy val all: LazyList[Int] = start #:: all.map(balance => balance + deposit)
  all.take(months).toList
}

class Plan(wage: Int) {
  val monthly: Int = wage / 10
  val yearly: Int = monthly * 12
}
