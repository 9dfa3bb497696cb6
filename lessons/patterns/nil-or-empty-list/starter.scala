def lengths(words: List[String]): List[Int] = words match {
  case Nil => words
  case first :: rest => first.length :: lengths(rest)
}

def longOnes(words: List[String]): List[String] = {
  var found = Nil
  for (word <- words if word.length > 5) found = word :: found
  found
}
