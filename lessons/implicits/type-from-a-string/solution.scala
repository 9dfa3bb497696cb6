class Form {
  private var fields = Map.empty[String, String => Option[String]]

  def add[A: Rule](field: String): Unit = fields += field -> (text => tidyAs[A](text))

  def tidy(field: String, text: String): Option[String] =
    fields.get(field).flatMap(tidier => tidier(text))
}
