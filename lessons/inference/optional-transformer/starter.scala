def cells[T](row: String, parse: Option[String => T] = None): List[T] = {
  val texts: List[String] = row.split(",").toList
  parse match {
    case Some(f) => texts.map(f)
    case None    => texts
  }
}
