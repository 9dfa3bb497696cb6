def podium(runners: List[(String, Int)]): List[String] =
  runners.zipWithIndex.map { case ((name, seconds), index) => s"${index + 1}. $name ($seconds s)" }

podium(List(("Ada", 61), ("Ben", 64))).foreach(println)
