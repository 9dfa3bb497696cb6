class Book(title: String)

class Loan(book: Book, days: Int)

def renew(loan: Loan): Loan = loan

val loan = new Loan(new Book("Emma"), 7)
println(loan == new Loan(new Book("Emma"), 7))
