def warmCities(readings: List[(String, Int)]): List[String] =
  readings.filter(reading => reading._2 >= 20).map(reading => reading._1)

println(warmCities(List(("Lima", 22), ("Oslo", 4), ("Cairo", 31))))
