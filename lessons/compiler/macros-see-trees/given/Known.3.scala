import scala.quoted.*

object Known {
  def impl(text: Expr[String])(using Quotes): Expr[Boolean] = Expr(text.value.isDefined)

  inline def isConstant(inline text: String): Boolean = ${ impl('text) }
}
