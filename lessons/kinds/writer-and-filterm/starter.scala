import scalaz.syntax.std.list._

def freeNames(names: List[String]): Priced[List[String], Int] =
  names.filterM(isFree)

println(freeNames(List("cat", "walrus")))
