import scala.language.experimental.macros
import scala.reflect.macros.blackbox.Context

def headingImpl(c: Context)(f: c.Tree): c.Tree = {
  import c.universe._
  f match {
    case Function(List(parameter), body) => q"${parameter.name.toString}"
    case _ => c.abort(f.pos, "Select one field of the planet")
  }
}
def heading(f: Planet => Any): String = macro headingImpl

// ---- compiled separately ----
println(heading(planet => planet.moons))
