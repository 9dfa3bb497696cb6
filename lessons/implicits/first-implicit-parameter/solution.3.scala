def welcome(guests: List[String])(using language: Language): List[String] =
  guests.map(guest => Phrases.greet(guest))
