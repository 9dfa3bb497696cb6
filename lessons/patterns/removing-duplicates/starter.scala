def reused(log: List[Int]): List[Int] = log match {
  case a :: b :: rest if a == b => a :: reused(rest)
  case _ :: rest                => reused(rest)
  case Nil                      => Nil
}

println(reused(List(7, 3, 3, 7, 3)))
