class Account(val owner: String) {
  private var money = 0

  def deposit(amount: Int): Unit = { money += amount }
  def balance: Int = money
}

val account = new Account("Ines")
account.deposit(30)
println(s"${account.owner} has ${account.balance}")
