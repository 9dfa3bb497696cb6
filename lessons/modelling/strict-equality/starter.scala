case class Isbn(code: String)
case class Shelf(code: String)
case class Book(title: String, isbn: Isbn, shelf: Shelf)

def find(books: List[Book], isbn: Isbn): Option[Book] =
  books.find(book => book.shelf == isbn)

def onShelf(books: List[Book], shelf: Shelf): List[Book] =
  books.filter(book => book.shelf == shelf)
