def serve(card: Option[Account], amount: Int, action: Int => String): String =
  action(amount)

def deposit(card: Option[Account], amount: Int): String =
  serve(card, amount, card.payIn)

def withdraw(card: Option[Account], amount: Int): String =
  serve(card, amount, card.takeOut)
