case class Tax(percent: Int)

def withTax(cents: Int)(implicit tax: Tax): Int =
  cents + cents * tax.percent / 100
