import scala.quoted.*

object Names {
  def impl(f: Expr[Int => String])(using Quotes): Expr[String] = {
    import quotes.reflect.*
    def find(tree: Term): String = tree match {
      case Lambda(List(parameter), _) => parameter.name
      case Inlined(_, _, inner)       => find(inner)
      case Block(_, last)             => find(last)
      case _                          => "unknown"
    }
    Expr(find(f.asTerm))
  }
  inline def parameterOf(inline f: Int => String): String = ${ impl('f) }
}
