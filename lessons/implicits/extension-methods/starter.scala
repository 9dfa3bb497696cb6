def runnerUp(scores: List[Int]): Option[Int] =
  scores.sorted.reverse.drop(1).headOption

println(List(12, 30, 25).runnerUp)
