class Doc[T <: AnyKind](val text: String)

object Doc:
  given int: Doc[Int] = Doc("a number")
  given string: Doc[String] = Doc("a text")
  given list: Doc[List] = Doc("a list")
  given map: Doc[Map] = Doc("a table")
