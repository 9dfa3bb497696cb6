package tutor

import scala.collection.mutable
import tutor.variance.{Printer, TypeSystem}

/** One implicit search as it ran. `Q` is a compiler's question and `C` its candidate. */
final class Goal[Q, C](val question: Q) {
  val attempts: mutable.ListBuffer[Attempt[Q, C]] = mutable.ListBuffer.empty

  var outcome: GoalOutcome = GoalOutcome.Missing
  var winner: Option[C] = None
  var tied: List[C] = Nil

  /** For a `NotGiven`: the search whose outcome it turns round. */
  var negated: Option[Goal[Q, C]] = None

  def failed: Boolean = outcome.isFailure

  /** How many goals the longest chain of failures has. */
  lazy val failureDepth: Int = if (failed) 1 + attempts.foldLeft(0)(_ max _.failureDepth) else 0
}

final class Attempt[Q, C](val candidate: C) {
  val needs: mutable.ListBuffer[Goal[Q, C]] = mutable.ListBuffer.empty
  var fits: Boolean = false

  /** Some of `needs` were not kept. */
  var isCut: Boolean = false

  def failureDepth: Int = needs.foldLeft(0)(_ max _.failureDepth)
}

object Goal {

  /** A search that explodes must not fill the heap. */
  val mostKept: Int = 4000
}

/** Where a candidate came from. `home` is an import's path, or the type whose companion it is in. */
final case class Origin(kind: CandidateOrigin, home: Option[String] = None)

/**
 * What a search converts, and the member that the result must have, if that is what it is for. `expected` is the type that the member must
 * give.
 */
final case class View[T](from: T, member: Option[String], expected: Option[T] = None)

object TypeNames {
  private val packagePrefix = """(?<![\w.$])([a-z]\w*)\.(?:[a-z]\w*\.)*(?=[A-Z:<=~@\\])""".r

  /** `scala.math.Ordering[(Int,Int)]` becomes `Ordering[(Int, Int)]`. */
  def shorten(text: String, isRootPackage: String => Boolean): String = {
    val short = packagePrefix.replaceAllIn(text, found => if (isRootPackage(found.group(1))) "" else found.matched)
    short.replaceAll(",(?=\\S)", ", ").replaceAll("\\s+", " ")
  }

  /** The compiler numbers the parameters that have no name in the code, such as `evidence$1`. These go by their bound or their type. */
  def ofParameter[T](name: String, isContextBound: Boolean, tpe: => T, types: TypeSystem[T]): String = {
    def text(part: T) = new Printer(types, List(part))(part)
    if (isContextBound)
      types
        .named(tpe)
        .filter(_.arguments.map(types.named(_).isDefined) == List(true))
        .fold("<bound>")(named => s"<${text(named.arguments.head)}: ${named.name}>")
    else if (name.matches("(x|contextual)\\$\\d+")) s"<using ${text(tpe)}>"
    else name
  }
}
