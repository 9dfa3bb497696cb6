import scala.quoted.*

def volumeImpl(level: Expr[Int])(using Quotes): Expr[Int] = {
  import quotes.reflect.*
  level.value match {
    case Some(n) if n >= 0 && n <= 11 => level
    case _ => report.errorAndAbort("Expected a constant value from 0 to 11")
  }
}
inline def volume(inline level: Int): Int = ${ volumeImpl('level) }

// ---- compiled separately ----
def louder(current: Int): Int = volume(current + 1)

println(louder(volume(7)))
