trait Voucher extends Price {
  override def cents: Int = super.cents - 500
}

trait Tax extends Price {
  override def cents: Int = super.cents * 120 / 100
}

class Order(amount: Int) extends Listed(amount) with Tax with Voucher

println(new Order(1500).cents)
