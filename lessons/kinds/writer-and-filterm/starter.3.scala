import scalaz.syntax.std.list.*

def freeNames(names: List[String]): Priced[List[String], Int] =
  names.filterM(isFree)

println(freeNames(List("cat", "walrus")))
