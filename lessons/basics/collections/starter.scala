def warmCities(readings: List[(String, Int)]): List[String] = {
  val names: List[String] = Nil
  for (reading <- readings) names :+ reading._1
  names
}

println(warmCities(List(("Lima", 22), ("Oslo", 4), ("Cairo", 31))))
