case class Runner(name: String, seconds: Int)

object Runner {
  implicit val fastestFirst: Ordering[Runner] = Ordering.by(_.seconds)
}

object Race {
  implicit val byName: Ordering[Runner] = Ordering.by(_.name)
}

println(List(Runner("Ada", 75), Runner("Bo", 62)).sorted)
