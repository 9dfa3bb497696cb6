def points(card: (String, Int), trump: String, lucky: Int): Int = card match {
  case (`trump`, `lucky`) => 50
  case (`trump`, rank) => rank * 2
  case (_, `lucky`) => 20
  case (_, rank) => rank
}

println(points(("hearts", 4), "spades", 7))
