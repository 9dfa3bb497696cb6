def chart(title: String, days: Int)(line: Int => String): List[String] =
  title :: (1 to days).toList.map(line)

val rain = chart("Rain", 3) { day =>
  val millimetres = day * 2
  "#" * millimetres
}

rain.foreach(println)
