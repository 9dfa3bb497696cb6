def welcome(guests: List[String]): List[String] =
  guests.map(guest => Phrases.greet(guest))
