type Content[X] = X match
  case List[t] => Content[t]
  case Option[t] => Content[t]
  case _ => X

val score: Content[List[Option[Int]]] = 7
