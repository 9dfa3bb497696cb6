def catalogue(books: List[Book], currency: Currency): List[String] =
  Nil
