class Field[A](val name: String, val value: A)(using val json: Json[A])

def render(fields: List[Field[?]]): String =
  fields.map { case field: Field[t] => s"${field.name}: ${field.json.write(field.value)}" }.mkString(", ")

println(render(List(new Field("city", "Bern"), new Field("zip", 3011))))
