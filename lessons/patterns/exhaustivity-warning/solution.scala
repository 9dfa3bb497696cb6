def pairUp(players: List[String]): List[String] =
  players.grouped(2).toList.map {
    case List(a, b) => s"$a v $b"
    case List(last) => s"$last has a bye"
    case other      => throw new IllegalStateException(s"A group of ${other.size}")
  }

println(pairUp(List("Ann", "Bob", "Cy")))
