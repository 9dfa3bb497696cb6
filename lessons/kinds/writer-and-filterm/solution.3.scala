import scalaz.syntax.std.list.*

type InCents[A] = Priced[A, Int]

def freeNames(names: List[String]): Priced[List[String], Int] =
  names.filterM[InCents](isFree)

println(freeNames(List("cat", "walrus")))
