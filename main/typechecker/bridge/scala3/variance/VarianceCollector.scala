package tutor
package variance

import com.google.gson.JsonObject
import dotty.tools.dotc.CompilationUnit
import dotty.tools.dotc.ast.tpd.*
import dotty.tools.dotc.core.Contexts.*
import dotty.tools.dotc.core.Types.*
import dotty.tools.dotc.reporting.{Diagnostic, ErrorMessageID, Message, TypeMismatch}
import scala.collection.mutable
import scala.util.Try

final class VarianceCollector extends Collector:
  private val mismatches = mutable.ListBuffer.empty[Try[Option[(Extent, Type, Type)]]]

  /** Type variables are read now, since the typer settles them arbitrarily after an error. A fault waits for `afterTyper`. */
  override def reported(diagnostic: Diagnostic)(using Context): Unit =
    val pos = diagnostic.pos.nonInlined
    if diagnostic.msg.errorId == ErrorMessageID.TypeMismatchID && pos.exists && pos.source.name == job.report.subject.name && ctx.isTyper then
      mismatches += Try:
        for mismatch <- mismatchIn(diagnostic.msg) yield
          inContext(originOf(mismatch))((extentOf(pos.span), withUnsolved(mismatch.found), withUnsolved(mismatch.expected.deepenProto)))

  /** A message with a note added, as for the argument of a function value, is an inner class of the original. */
  private def mismatchIn(message: Message): Option[TypeMismatch] = message match
    case mismatch: TypeMismatch => Some(mismatch)
    case _ =>
      message.getClass.getDeclaredFields.find(_.getType == classOf[Message]).flatMap: outer =>
        outer.setAccessible(true)
        mismatchIn(outer.get(message).asInstanceOf[Message])

  /** Only the context that a message was made in knows the constraints on its type variables, and it has no accessor. */
  private def originOf(message: Message): Context =
    classOf[Message].getFields.find(_.getType == classOf[Context]).get.get(message).asInstanceOf[Context]

  private def withUnsolved(tpe: Type)(using Context): Type =
    class Unsolving(keepsBounds: Boolean) extends TypeMap:
      def apply(part: Type): Type = part match
        case variable: TypeVar => apply(variable.stripTypeVar)
        case parameter: TypeParamRef if parameter.binder.isInstanceOf[PolyType] =>
          ctx.typerState.constraint.entry(parameter).orElse(parameter.paramInfo) match
            case bounds: TypeBounds => if keepsBounds then WildcardType(Unsolving(false)(bounds).bounds) else WildcardType
            case instance           => apply(instance)
        case _: PolyType => part
        case _           => mapOver(part)
    Unsolving(true)(tpe)

  private def asksForValue(required: Type)(using Context): Boolean = required.dealias match
    case OrType(first, second) => asksForValue(first) || asksForValue(second)
    case other                 => other.isSingleton

  def afterTyper(unit: CompilationUnit)(using Context): Any =
    val types = Scala3Types()
    val comparisons = Comparisons(types)
    for (at, found, required) <- mismatches.flatMap(_.get) if !required.isInstanceOf[ProtoType] && found.widen.isValueTypeOrWildcard do
      comparisons.mismatched(at, if asksForValue(required) then found else found.widen, required)

    val sites = Sites(comparisons)
    val uses = ParameterUses(types)
    val parameters = mutable.ListBuffer.empty[JsonObject]
    val traverser = new TreeTraverser:
      def traverse(tree: Tree)(using Context): Unit =
        if isWritten(tree) && tree.hasType then
          sites.compare(tree)
          tree match
            case definition: TypeDef if tree.symbol.exists => parameters ++= uses.of(definition)
            case _                                         => ()
        tree match
          case Inlined(call, _, _) if !call.isEmpty => traverse(call)
          case _                                    => traverseChildren(tree)
    traverser.traverse(unit.tpdTree)
    comparisons.facts ++ parameters
