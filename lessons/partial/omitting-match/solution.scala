def tally(moves: List[String])(score: PartialFunction[String, Int]): Int =
  moves.collect(score).sum

val total = tally(List("try", "tackle", "penalty")) {
  case "try" => 5
  case "penalty" => 3
}
