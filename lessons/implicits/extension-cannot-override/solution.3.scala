extension (card: BankCard) {
  def masked: String = "****" + card.number.takeRight(4)
}

extension (context: StringContext) {
  def safe(values: Any*): String = weave(context, values.map {
    case card: BankCard => card.masked
    case other          => other
  })
}

val card = BankCard("4000123456789010")
println(safe"charged 25 to $card")
