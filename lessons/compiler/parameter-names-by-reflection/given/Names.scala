import scala.language.experimental.macros
import scala.reflect.macros.blackbox.Context

object Names {
  def impl(c: Context)(f: c.Tree): c.Tree = {
    import c.universe._
    def find(tree: Tree): String = tree match {
      case Function(List(parameter), _) => parameter.name.toString
      case Block(_, last)               => find(last)
      case _                            => "unknown"
    }
    q"${find(f)}"
  }
  def parameterOf(f: Int => String): String = macro impl
}
