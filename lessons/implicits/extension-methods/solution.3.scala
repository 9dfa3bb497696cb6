extension [A](entries: List[A]) {
  def runnerUp(using order: Ordering[A]): Option[A] =
    entries.sorted.reverse.drop(1).headOption
}

println(List(12, 30, 25).runnerUp)
