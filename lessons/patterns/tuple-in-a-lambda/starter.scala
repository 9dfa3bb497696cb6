def podium(runners: List[(String, Int)]): List[String] =
  runners.zipWithIndex.map((name, seconds, index) => s"$index. $name ($seconds s)")

podium(List(("Ada", 61), ("Ben", 64))).foreach(println)
