def kilos(load: Any): Int = load match {
  case _: Int      => load
  case _: Seq[Any] => 1 + load.map(kilos).sum
  case _           => 0
}

println(kilos(List[Any](20, List[Any]("12", 3))))
