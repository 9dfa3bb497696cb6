def command(word: String, reply: String): PartialFunction[List[String], String] = {
  case List(verb, thing) if verb == word => reply + " " + thing
}

def combine(
    rules: List[PartialFunction[List[String], String]]
): PartialFunction[List[String], String] =
  rules.foldLeft(PartialFunction.empty[List[String], String])((all, rule) => all.orElse(rule))
