case class Runner(name: String, seconds: Int)

object Race {
  given fastestFirst: Ordering[Runner] = Ordering.by(_.seconds)
  given byName: Ordering[Runner] = Ordering.by(_.name)
}

println(List(Runner("Ada", 75), Runner("Bo", 62)).sorted)
