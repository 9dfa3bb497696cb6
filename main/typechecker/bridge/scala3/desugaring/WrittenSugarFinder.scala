package tutor

import com.google.gson.JsonObject
import dotty.tools.dotc.ast.untpd.*
import dotty.tools.dotc.config.Feature
import dotty.tools.dotc.core.Contexts.*
import dotty.tools.dotc.core.Names.Name
import dotty.tools.dotc.core.StdNames.nme
import scala.collection.mutable

/** The shorthands that the parser sees, and so that code with type errors has too. */
final class WrittenSugarFinder(log: SugarLog) extends UntypedTreeTraverser:
  /** The lambdas of several parameters, by the name and start of each parameter. */
  val wideLambdas: mutable.Map[(Name, Int), Tree] = mutable.Map.empty

  def traverse(tree: Tree)(using Context): Unit =
    if isWritten(tree) then inspect(tree)
    tree match
      case CaseDef(_, guard, body) => traverse(guard); traverse(body)
      case GenFrom(_, value, _)    => traverse(value)
      case GenAlias(_, value)      => traverse(value)
      case PatDef(_, _, _, value)  => traverse(value)
      case _                       => traverseChildren(tree)

  private def add(kind: String, tree: Tree, fields: (String, Any)*): Unit = log.add(kind, tree.span.start, tree.span.end, fields*)

  private def addStatements(trees: List[Tree])(using Context): Unit = for tree <- trees if isWritten(tree) do add("statement", tree)

  private def inspect(tree: Tree)(using Context): Unit = tree match
    case PackageDef(_, stats)   => addStatements(stats.filterNot(_.span == tree.span))
    case template: Template     => addStatements(template.body)
    case ExtMethods(_, methods) => addStatements(methods)
    case Block(stats, last)     => addStatements(last :: stats)
    case CaseDef(_, _, body)    => addStatements(List(body))
    case method: DefDef         => declareDefaults(method.name, method)
    case TypeDef(name, template: Template) => declareDefaults(name, template.constr)
    case InfixOp(_, operator, _) if operator.name.isTermName => add("infix", tree, "operator" -> spanOf(operator.span))
    case PrefixOp(operator, _) if operator.name.isTermName   => add("prefix", tree, "operator" -> spanOf(operator.span))
    case PostfixOp(_, operator) if operator.name.isTermName && operator.name != nme.WILDCARD && operator.name != nme.raw.STAR =>
      add("postfix", tree, "operator" -> spanOf(operator.span))
    case ForYield(clauses, body) => addFor(tree, clauses, body, yields = true)
    case ForDo(clauses, body)    => addFor(tree, clauses, body, yields = false)
    case function: Function =>
      if function.args.sizeIs > 1 then for case each: ValDef <- function.args if each.span.exists do wideLambdas((each.name, each.span.start)) = tree
      if function.isInstanceOf[WildcardFunction] then add("placeholders", tree, "holes" -> function.args.map(_.span.start).sorted)
    case _ => ()

  private def declareDefaults(owner: Name, method: DefDef)(using Context): Unit =
    for case parameter: ValDef <- method.paramss.flatten if isWritten(parameter.rhs) do
      log.declareDefault(owner.toString, parameter.name.toString, parameter.rhs.span.start, parameter.rhs.span.end)

  private def addFor(tree: Tree, clauses: List[Tree], body: Tree, yields: Boolean)(using Context): Unit =
    if (body :: clauses).forall(isWritten) then
      val tuples = !Feature.sourceVersion.enablesBetterFors
      add("for", tree, "clauses" -> clauses.map(clauseOf), "body" -> spanOf(body.span), "yields" -> yields, "tuplesDefinitions" -> tuples)

  private def clauseOf(clause: Tree)(using Context): JsonObject = clause match
    case GenFrom(pattern, value, mode) =>
      val filtersIfRefutable = mode == GenCheckMode.FilterNow || mode == GenCheckMode.CheckAndFilter
      val filters = mode == GenCheckMode.FilterAlways || filtersIfRefutable && !isVarPattern(pattern)
      SugarLog.clause("generator", Some(spanOf(pattern.span)), spanOf(value.span), filters)
    case GenAlias(pattern, value) => SugarLog.clause("definition", Some(spanOf(pattern.span)), spanOf(value.span), filters = false)
    case guard                    => SugarLog.clause("guard", None, spanOf(guard.span), filters = false)
