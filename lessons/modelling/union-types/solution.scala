def readPort(setting: Option[String]): Int | Missing | NotANumber = setting match
  case None => Missing("port")
  case Some(text) => text.toIntOption.getOrElse(NotANumber(text))

def describe(result: Int | Missing | NotANumber): String = result match
  case port: Int => s"Port $port"
  case Missing(key) => s"$key is missing"
  case NotANumber(text) => s"$text is not a number"

println(describe(readPort(Some("8080"))))
