package tutor

import dotty.tools.dotc.ast.{tpd, untpd}
import dotty.tools.dotc.core.Constraint
import dotty.tools.dotc.core.Contexts.*
import dotty.tools.dotc.core.Types.*
import dotty.tools.dotc.typer.Typer
import java.util.IdentityHashMap
import scala.collection.mutable

/**
 * What became of one of the parser's trees: `before` it was adapted to `expected`, and `after`. `constraint` is how the type variables
 * stood at its start.
 */
final class Typing(val before: tpd.Tree, val expected: Type, val context: Context, val constraint: Constraint):
  var after: tpd.Tree = before

/** Watches the typer, because the final tree loses all that surrounds an error. */
final class TypingLog(subject: String):
  private val byPlace = mutable.LongMap.empty[Typing]
  private val byResult = IdentityHashMap[tpd.Tree, Typing]()

  def of(parsed: untpd.Tree): Option[Typing] = if parsed.span.exists then byPlace.get(placeOf(parsed)) else None

  def typed(parsed: untpd.Tree, expected: Type, result: tpd.Tree, constraint: Constraint)(using Context): Unit =
    if parsed.span.exists && !parsed.span.isZeroExtent && parsed.source.path == subject && !isSpliced(parsed) && result.hasType then
      // Code that was typed ahead, to infer a definition's type, is typed again with that type expected. The first record is kept.
      val earlier = byPlace.getOrNull(placeOf(parsed))
      if earlier == null || (earlier.after ne result) then
        val typing = Typing(result, expected, ctx, constraint)
        byPlace(placeOf(parsed)) = typing
        byResult.put(result, typing)

  def adapted(before: tpd.Tree, after: tpd.Tree): Unit =
    val typing = byResult.get(before)
    if typing != null then typing.after = after

  /** The typer rewrites some trees before it types them, so they are known by place and sort, and not by identity. */
  private def placeOf(parsed: untpd.Tree): Long =
    val sort = parsed match
      case _: untpd.Select                                                 => 1
      case _: (untpd.Apply | untpd.InfixOp | untpd.ForYield | untpd.ForDo) => 2
      case _: untpd.Function                                               => 3
      case _: untpd.Ident                                                  => 4
      case _: untpd.DefTree                                                => 5
      case _                                                               => 0
    parsed.span.start.toLong << 32 | parsed.span.end.toLong << 3 | sort

  /** The typer builds such trees around code that it has typed already. */
  private def isSpliced(parsed: untpd.Tree): Boolean = parsed match
    case _: untpd.TypedSplice         => true
    case untpd.Select(receiver, _)    => isSpliced(receiver)
    case untpd.Apply(function, _)     => isSpliced(function)
    case untpd.TypeApply(function, _) => isSpliced(function)
    case _                            => false

/** scalac's typer, which tells `log` of each tree that it types, and changes nothing. */
class RecordingTyper(log: TypingLog, level: Int) extends Typer(level):
  override def newLikeThis(nestingLevel: Int): Typer = RecordingTyper(log, nestingLevel)

  override def typedUnadapted(parsed: untpd.Tree, pt: Type, locked: TypeVars)(using Context): tpd.Tree =
    val constraint = ctx.typerState.constraint
    val result = super.typedUnadapted(parsed, pt, locked)
    if ctx.isTyper then log.typed(parsed, pt, result, constraint)
    result

  override def adapt(tree: tpd.Tree, pt: Type, locked: TypeVars)(using Context): tpd.Tree =
    val result = super.adapt(tree, pt, locked)
    if result ne tree then log.adapted(tree, result)
    result

/** Puts an unsolved type in place of each type variable that has no instance in this context. */
def withUnsolved(tpe: Type)(using Context): Type =
  class Unsolving(keepsBounds: Boolean) extends TypeMap:
    def apply(part: Type): Type = part match
      case variable: TypeVar                                                  => apply(variable.stripTypeVar)
      case parameter: TypeParamRef if parameter.binder.isInstanceOf[PolyType] =>
        ctx.typerState.constraint.entry(parameter).orElse(parameter.paramInfo) match
          case bounds: TypeBounds => if keepsBounds then WildcardType(Unsolving(false)(bounds).bounds) else WildcardType
          case instance           => apply(instance)
      case _: PolyType => part
      case _           => mapOver(part)
  Unsolving(true)(tpe)
