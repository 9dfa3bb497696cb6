import scala.language.experimental.macros
import scala.reflect.macros.whitebox.Context

class leaves extends scala.annotation.StaticAnnotation {
  def macroTransform(annottees: Any*): Any = macro expand
}
def expand(c: Context)(annottees: c.Tree*): c.Tree = {
  import c.universe._
  val q"type $name = $written" = annottees.head

  def innermost(tpe: Type): List[String] = tpe.dealias.typeArgs match {
    case Nil       => List(tpe.typeSymbol.name.toString)
    case arguments => arguments.flatMap(innermost)
  }

  val names = innermost(c.typecheck(written, c.TYPEmode).tpe)
  q"..$annottees; val ${name.toTermName}: List[String] = $names"
}

// ---- compiled separately ----
@leaves type Scores = Map[String, List[Int]]
println(Scores)
