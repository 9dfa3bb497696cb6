val perPlayer: PartialFunction[Int, Int] = {
  case n if n > 0 && 52 % n == 0 => 52 / n
}

def hands(tables: List[Int]): List[Int] = tables.collect(perPlayer)

println(hands(List(4, 2)))
