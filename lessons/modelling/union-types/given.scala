case class Missing(key: String)
case class NotANumber(text: String)
