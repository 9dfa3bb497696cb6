def readPort(setting: Option[String]): Any = setting match
  case None => Missing("port")
  case Some(text) => text.toIntOption.getOrElse(NotANumber(text))

def describe(result: Any): String = result match
  case port: Int => s"Port $port"
  case Missing(key) => s"$key is missing"

println(describe(readPort(Some("8080"))))
