def answerOr(field: Field)(text: String, fallback: field.Answer): field.Answer =
  field.parse(text).getOrElse(fallback)

trait Filled {
  val field: Field
  val answer: field.Answer
}

def summary(form: List[Filled]): List[String] =
  form.map(filled => filled.field.show(filled.answer))
