case class Tax(percent: Int)

def withTax(cents: Int)(using tax: Tax): Int =
  cents + cents * tax.percent / 100
