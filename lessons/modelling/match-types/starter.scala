type Content[X] = X

val score: Content[List[Option[Int]]] = 7
