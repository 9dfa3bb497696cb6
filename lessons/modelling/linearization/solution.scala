trait Voucher extends Price {
  abstract override def cents: Int = super.cents - 500
}

trait Tax extends Price {
  abstract override def cents: Int = super.cents * 120 / 100
}

class Order(amount: Int) extends Listed(amount) with Voucher with Tax

println(new Order(1500).cents)
