val perPlayer: Int => Int = players => players match {
  case n => 52 / n
}

def hands(tables: List[Int]): List[Int] = tables.map(perPlayer)

println(hands(List(4, 2)))
