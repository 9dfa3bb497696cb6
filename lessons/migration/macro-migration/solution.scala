import scala.quoted.*

def ensureImpl(ok: Expr[Boolean], message: Expr[String])(using Quotes): Expr[Option[String]] = {
  import quotes.reflect.*
  val prefix = Expr(s"line ${Position.ofMacroExpansion.startLine + 1}: ")
  '{ if ($ok) None else Some($prefix + $message) }
}

inline def ensure(ok: Boolean, inline message: String): Option[String] =
  ${ ensureImpl('ok, 'message) }

// ---- compiled separately ----
val stock = 0
println(ensure(stock > 0, "sold out"))
