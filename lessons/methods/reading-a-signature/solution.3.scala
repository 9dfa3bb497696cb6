def catalogue(books: List[Book], currency: Currency): List[String] =
  priceList(books)(book => book.title)(using currency)
