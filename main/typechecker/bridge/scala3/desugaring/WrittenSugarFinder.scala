package tutor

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

  private def addStatements(trees: List[Tree])(using Context): Unit = for tree <- trees if isWritten(tree) do
    log.add(Sugar.Statement(extentOf(tree.span)))

  private def inspect(tree: Tree)(using Context): Unit = tree match
    case PackageDef(_, stats)                                => addStatements(stats.filterNot(_.span == tree.span))
    case template: Template                                  => addStatements(template.body)
    case ExtMethods(_, methods)                              => addStatements(methods)
    case Block(stats, last)                                  => addStatements(last :: stats)
    case CaseDef(_, _, body)                                 => addStatements(List(body))
    case method: DefDef                                      => declareDefaults(method.name, method)
    case TypeDef(name, template: Template)                   => declareDefaults(name, template.constr)
    case InfixOp(_, operator, _) if operator.name.isTermName => log.add(Sugar.Infix(extentOf(tree.span), extentOf(operator.span)))
    case PrefixOp(operator, _) if operator.name.isTermName   => log.add(Sugar.Prefix(extentOf(tree.span), extentOf(operator.span)))
    case PostfixOp(_, operator) if operator.name.isTermName && operator.name != nme.WILDCARD && operator.name != nme.raw.STAR =>
      log.add(Sugar.Postfix(extentOf(tree.span), extentOf(operator.span)))
    case ForYield(clauses, body) => addFor(tree, clauses, body, yields = true)
    case ForDo(clauses, body)    => addFor(tree, clauses, body, yields = false)
    case function: Function      =>
      if function.args.sizeIs > 1 then
        for case each: ValDef <- function.args if each.span.exists do wideLambdas((each.name, each.span.start)) = tree
      if function.isInstanceOf[WildcardFunction] then
        log.add(Sugar.Placeholders(extentOf(tree.span), function.args.map(_.span.start).sorted))
    case _ => ()

  private def declareDefaults(owner: Name, method: DefDef)(using Context): Unit =
    for case parameter: ValDef <- method.paramss.flatten if isWritten(parameter.rhs) do
      log.declareDefault(owner.toString, parameter.name.toString, extentOf(parameter.rhs.span))

  private def addFor(tree: Tree, clauses: List[Tree], body: Tree, yields: Boolean)(using Context): Unit =
    if (body :: clauses).forall(isWritten) then
      val tuples = !Feature.sourceVersion.enablesBetterFors
      log.add(Sugar.For(extentOf(tree.span), clauses.map(clauseOf), extentOf(body.span), yields, tuples))

  private def clauseOf(clause: Tree)(using Context): Sugar.ForClause = clause match
    case GenFrom(pattern, value, mode) =>
      val filtersIfRefutable = mode == GenCheckMode.FilterNow || mode == GenCheckMode.CheckAndFilter
      val filters = mode == GenCheckMode.FilterAlways || filtersIfRefutable && !isVarPattern(pattern)
      Sugar.ForClause("generator", Some(extentOf(pattern.span)), extentOf(value.span), filters)
    case GenAlias(pattern, value) => Sugar.ForClause("definition", Some(extentOf(pattern.span)), extentOf(value.span), filters = false)
    case guard                    => Sugar.ForClause("guard", None, extentOf(guard.span), filters = false)
