def kilos(load: Any): Int = load match {
  case n: Int          => n
  case text: String    => text.toInt
  case crate: Seq[Any] => 1 + crate.map(kilos).sum
  case _               => 0
}

println(kilos(List[Any](20, List[Any]("12", 3))))
