def lengths(words: List[String]): List[Int] = words match {
  case Nil => Nil
  case first :: rest => first.length :: lengths(rest)
}

def longOnes(words: List[String]): List[String] = {
  var found = List.empty[String]
  for (word <- words if word.length > 5) found = word :: found
  found
}
