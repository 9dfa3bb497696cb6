def verdict(marks: Iterable[Int]): String = marks.toList match {
  case Nil => "no marks"
  case Seq(only) => s"one mark: $only"
  case _ => s"average ${marks.sum / marks.size}"
}

val byJudge = Map("Ito" -> 7, "Ray" -> 6)
println(verdict(byJudge.values))
