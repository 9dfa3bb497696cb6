def tally(moves: List[String])(score: String => Int): Int =
  moves.map(score).sum

val total = tally(List("try", "tackle", "penalty")) {
  case "try" => 5
  case "penalty" => 3
}
