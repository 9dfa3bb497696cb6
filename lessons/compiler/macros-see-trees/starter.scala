import scala.language.experimental.macros
import scala.reflect.macros.blackbox.Context

def volumeImpl(c: Context)(level: c.Tree): c.Tree = {
  import c.universe._
  level match {
    case Literal(Constant(n: Int)) if n >= 0 && n <= 11 => level
    case _ => c.abort(level.pos, "Expected a constant value from 0 to 11")
  }
}
def volume(level: Int): Int = macro volumeImpl

// ---- compiled separately ----
def louder(current: Int): Int = volume(current + 1)

println(louder(volume(7)))
