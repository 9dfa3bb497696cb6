package tutor

import tutor.variance.{Printer, TypeSystem}

object TypeNames {
  private val packagePrefix = """(?<![\w.$])([a-z]\w*)\.(?:[a-z]\w*\.)*(?=[A-Z:<=~@\\])""".r

  /** `scala.math.Ordering[(Int,Int)]` becomes `Ordering[(Int, Int)]`. */
  def shorten(text: String, isRootPackage: String => Boolean): String = {
    val short = packagePrefix.replaceAllIn(text, found => if (isRootPackage(found.group(1))) "" else found.matched)
    short.replaceAll(",(?=\\S)", ", ").replaceAll("\\s+", " ")
  }

  /** The compiler numbers the parameters that have no name in the code, such as `evidence$1`. These go by their bound or their type. */
  def ofParameter[T](name: String, isContextBound: Boolean, tpe: => T, types: TypeSystem[T]): String = {
    def text(part: T) = new Printer(types, List(part))(part)
    if (isContextBound)
      types
        .named(tpe)
        .filter(_.arguments.map(types.named(_).isDefined) == List(true))
        .fold("<bound>")(named => s"<${text(named.arguments.head)}: ${named.name}>")
    else if (name.matches("(x|contextual)\\$\\d+")) s"<using ${text(tpe)}>"
    else name
  }
}
