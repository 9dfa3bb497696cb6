import scala.quoted.*

def ensureImpl(ok: Expr[Boolean], message: Expr[String])(using Quotes): Expr[Option[String]] = {
  import quotes.reflect.*
  '{ if ($ok) None else Some($message) }
}

inline def ensure(ok: Boolean, message: String): Option[String] =
  ${ ensureImpl('ok, 'message) }

// ---- compiled separately ----
val stock = 0
println(ensure(stock > 0, "sold out"))
