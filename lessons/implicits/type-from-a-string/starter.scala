class Form {
  private var fields = Set.empty[String]

  def add[A](field: String): Unit = fields += field

  def tidy(field: String, text: String): Option[String] =
    if (fields(field)) tidyAs[A](text) else None
}
