case class Book(title: String, year: Int)
