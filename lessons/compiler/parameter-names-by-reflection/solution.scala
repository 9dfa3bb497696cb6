import scala.language.experimental.macros
import scala.reflect.macros.blackbox.Context

def headingImpl(c: Context)(f: c.Tree): c.Tree = {
  import c.universe._
  f match {
    case Function(List(parameter), Select(Ident(owner), field)) if owner == parameter.name =>
      q"${field.toString}"
    case _ => c.abort(f.pos, "Select one field of the planet")
  }
}
def heading(f: Planet => Any): String = macro headingImpl

// ---- compiled separately ----
println(heading(planet => planet.moons))
