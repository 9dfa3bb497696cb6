extension (card: BankCard) {
  def toString = "****" + card.number.takeRight(4)
}

val card = BankCard("4000123456789010")
println(s"charged 25 to $card")
