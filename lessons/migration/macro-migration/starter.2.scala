import scala.language.experimental.macros
import scala.reflect.macros.blackbox.Context

def ensureImpl(c: Context)(ok: c.Tree, message: c.Tree): c.Tree = {
  import c.universe._
  q"{ val text = $message; if ($ok) None else Some(text) }"
}

def ensure(ok: Boolean, message: String): Option[String] = macro ensureImpl

// ---- compiled separately ----
val stock = 0
println(ensure(stock > 0, "sold out"))
