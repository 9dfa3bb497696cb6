trait Price { def cents: Int }

class Listed(amount: Int) extends Price { def cents: Int = amount }
