class Account(owner: String) {
  var money = 0
}

val account = new Account("Ines")
account.deposit(30)
println(s"${account.owner} has ${account.balance}")
