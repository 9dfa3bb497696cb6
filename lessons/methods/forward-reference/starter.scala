def balances(start: Int, deposit: Int, months: Int): List[Int] = {
  val all: LazyList[Int] = start #:: all.map(balance => balance + deposit)
  all.take(months).toList
}

class Plan(wage: Int) {
  val yearly: Int = monthly * 12
  val monthly: Int = wage / 10
}
