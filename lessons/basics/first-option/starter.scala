def average(marks: List[Int]): Int =
  if (marks.isEmpty) -1 else marks.sum / marks.length

def report(marks: List[Int]): String = s"Average: ${average(marks)}"

println(report(List(6, 8)))
println(report(Nil))
