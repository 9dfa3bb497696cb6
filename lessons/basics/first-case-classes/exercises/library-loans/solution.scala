case class Book(title: String)

case class Loan(book: Book, days: Int)

def renew(loan: Loan): Loan = loan.copy(days = loan.days + 14)

val loan = Loan(Book("Emma"), 7)
println(loan == Loan(Book("Emma"), 7))
