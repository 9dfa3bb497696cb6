def command(word: String, reply: String): PartialFunction[List[String], String] = ???

def combine(
    rules: List[PartialFunction[List[String], String]]
): PartialFunction[List[String], String] = ???

// This is what you would like to stop writing:
val byHand: PartialFunction[List[String], String] = {
  case List("take", thing) => "You take the " + thing
  case List("open", thing) => "You open the " + thing
}
