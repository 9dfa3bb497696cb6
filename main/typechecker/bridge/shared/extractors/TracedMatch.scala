package tutor

/**
 * Where one traced match's patterns and guards are in the text.
 *
 * A traced match asks its class loader for a recorder (Trace.java), which needs no class beyond the JDK's to compile. It passes values
 * through that, and leaves the patterns alone: the compiler shares tests and extractor calls between neighbouring cases, and must go on
 * doing so. Calls and tests are therefore tapped only once the pattern matcher has written them.
 */
final class TracedMatch(patterns: List[(Int, Int)], guards: List[(Int, Int)]) {
  def isInPattern(from: Int, to: Int): Boolean = patterns.exists { case (start, end) => start <= from && to <= end }
  def isGuard(from: Int, to: Int): Boolean = guards.contains((from, to))
}

object TracedMatch {
  val Recorder = "java.util.function.BiFunction"
  val Recorders = "java.util.function.IntFunction"

  /** The kinds are listed in tracing.ts. A bare point stands for the character after it. */
  def event(kind: String, from: Int, to: Int, name: String = ""): String = s"$kind $from ${to max (from + 1)} $name"
}
