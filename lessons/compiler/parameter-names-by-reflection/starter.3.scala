import scala.quoted.*

def headingImpl(f: Expr[Planet => Any])(using Quotes): Expr[String] = {
  import quotes.reflect.*
  f.asTerm.underlyingArgument match {
    case Lambda(List(parameter), body) => Expr(parameter.name)
    case _ => report.errorAndAbort("Select one field of the planet")
  }
}
inline def heading(inline f: Planet => Any): String = ${ headingImpl('f) }

// ---- compiled separately ----
println(heading(planet => planet.moons))
