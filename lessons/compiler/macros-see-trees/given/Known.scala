import scala.language.experimental.macros
import scala.reflect.macros.blackbox.Context

object Known {
  def impl(c: Context)(text: c.Tree): c.Tree = {
    import c.universe._
    text match {
      case Literal(Constant(_)) => q"true"
      case _                    => q"false"
    }
  }
  def isConstant(text: String): Boolean = macro impl
}
