def pairUp(players: List[String]): List[String] =
  players.grouped(2).toList.map { group =>
    (group: @unchecked) match {
      case List(a, b) => s"$a v $b"
    }
  }

println(pairUp(List("Ann", "Bob", "Cy")))
