package tutor

import dotty.tools.dotc.ast.tpd.Tree
import dotty.tools.dotc.core.Contexts.*
import dotty.tools.dotc.core.Types.*
import dotty.tools.dotc.typer.Implicits.Candidate
import dotty.tools.dotc.typer.ProtoTypes.{ViewProto, wildApprox}
import scala.util.control.NonFatal

/** What one search was asked, and where. `converted` is empty unless it is for a view. */
final class ImplicitQuery(val formal: Type, val view: Option[View[Type]], converted: Tree)(using val context: Context):
  val target: Type = if view.exists(_.member.isDefined) then WildcardType else ImplicitQuery.snapshot(formal.widenExpr)

  /** What the compiler picks the eligible candidates by. */
  val approximation: Type =
    if view.isEmpty then wildApprox(formal.widenExpr) else ViewProto(wildApprox(converted.tpe.widen), wildApprox(formal))

  var solved: Type = target
  var trying: Option[Attempt[ImplicitQuery, Candidate]] = None
  var isAnswered: Boolean = false

object ImplicitQuery:
  /** Puts what is known now in place of each type variable, since later inference changes or discards it. */
  def snapshot(tpe: Type)(using Context): Type =
    val freeze = new TypeMap:
      private var seen = List.empty[TypeParamRef]
      def apply(part: Type): Type = part match
        case variable: TypeVar                                    => apply(variable.instanceOpt.orElse(variable.origin))
        case parameter: TypeParamRef if !seen.contains(parameter) =>
          seen ::= parameter
          val known = ctx.typerState.constraint.entry(parameter) match
            case TypeBounds(low, _) if !low.isExactlyNothing && !low.isInstanceOf[HKTypeLambda] => apply(low.widen)
            case _: TypeBounds | NoType                                                         => parameter
            case instance                                                                       => apply(instance)
          seen = seen.tail
          known
        case _ => mapOver(part)
    // This runs inside the typer, whose verdict it must not change.
    try freeze(tpe)
    catch case NonFatal(_) => tpe
