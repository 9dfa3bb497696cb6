class Field[A](val name: String, val value: A)

def render(fields: List[Field[?]]): String =
  fields.map(field => s"${field.name}: ${field.value}").mkString(", ")

println(render(List(new Field("city", "Bern"), new Field("zip", 3011))))
