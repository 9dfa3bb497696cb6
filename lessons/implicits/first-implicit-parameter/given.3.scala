case class Language(hello: String)

object Phrases {
  def greet(name: String)(using language: Language): String = s"${language.hello}, $name"
}
