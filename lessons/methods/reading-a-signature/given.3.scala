class Priced(val price: Int)
class Book(val title: String, price: Int) extends Priced(price)
class Currency(val code: String)

def priceList[P <: Priced](items: List[P])(name: P => String)(using in: Currency): List[String] =
  items.map(item => s"${name(item)}: ${item.price} ${in.code}")
