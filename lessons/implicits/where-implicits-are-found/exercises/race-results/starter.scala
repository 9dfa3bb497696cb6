case class Runner(name: String, seconds: Int)

object Race {
  implicit val fastestFirst: Ordering[Runner] = Ordering.by(_.seconds)
  implicit val byName: Ordering[Runner] = Ordering.by(_.name)
}

println(List(Runner("Ada", 75), Runner("Bo", 62)).sorted)
