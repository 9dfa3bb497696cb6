def answerOr(field: Field)(text: String, fallback: Any): Any =
  field.parse(text).getOrElse(fallback)

trait Filled {
  val field: Field
  val answer: Any
}

def summary(form: List[Filled]): List[String] =
  form.map(filled => filled.field.show(filled.answer))
