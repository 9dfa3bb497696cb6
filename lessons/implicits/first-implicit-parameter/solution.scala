def welcome(guests: List[String])(implicit language: Language): List[String] =
  guests.map(guest => Phrases.greet(guest))
