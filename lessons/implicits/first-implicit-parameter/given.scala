case class Language(hello: String)

object Phrases {
  def greet(name: String)(implicit language: Language): String = s"${language.hello}, $name"
}
