class Account(balance: Int) {
  def payIn(amount: Int): String = s"Balance: ${balance + amount}"
  def takeOut(amount: Int): String = s"Balance: ${balance - amount}"
}
