def average(marks: List[Int]): Option[Int] =
  if (marks.isEmpty) None else Some(marks.sum / marks.length)

def report(marks: List[Int]): String =
  average(marks).map(mark => s"Average: $mark").getOrElse("No marks")

println(report(List(6, 8)))
println(report(Nil))
