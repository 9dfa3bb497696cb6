def cells[T](row: String, parse: String => T = (text: String) => text): List[T] = {
  val texts: List[String] = row.split(",").toList
  texts.map(parse)
}
