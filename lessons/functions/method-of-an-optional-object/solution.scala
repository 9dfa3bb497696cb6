def serve(card: Option[Account], amount: Int, action: (Account, Int) => String): String =
  card.map(account => action(account, amount)).getOrElse("Insert a card")

def deposit(card: Option[Account], amount: Int): String =
  serve(card, amount, (account, sum) => account.payIn(sum))

def withdraw(card: Option[Account], amount: Int): String =
  serve(card, amount, (account, sum) => account.takeOut(sum))
