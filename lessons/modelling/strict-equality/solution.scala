case class Isbn(code: String) derives CanEqual
case class Shelf(code: String) derives CanEqual
case class Book(title: String, isbn: Isbn, shelf: Shelf)

def find(books: List[Book], isbn: Isbn): Option[Book] =
  books.find(book => book.isbn == isbn)

def onShelf(books: List[Book], shelf: Shelf): List[Book] =
  books.filter(book => book.shelf == shelf)
