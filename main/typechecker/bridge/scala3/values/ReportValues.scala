package tutor

import dotty.tools.dotc.ast.tpd.*
import dotty.tools.dotc.core.Constants.Constant
import dotty.tools.dotc.core.Contexts.*
import dotty.tools.dotc.core.Decorators.toTermName
import dotty.tools.dotc.core.Flags.*
import dotty.tools.dotc.core.NameKinds.UniqueName
import dotty.tools.dotc.core.Phases.Phase
import dotty.tools.dotc.core.StdNames.nme
import dotty.tools.dotc.core.Symbols.*
import dotty.tools.dotc.core.TypeComparer
import dotty.tools.dotc.core.Types.Widen
import dotty.tools.dotc.util.Spans.Span
import scala.collection.mutable

/** Makes a worksheet's lines report their values: see ValueSite. It follows the typer, so no type or given can change. */
final class ReportValues extends Phase:
  def phaseName: String = "reportValues"
  override def isRunnable(using Context): Boolean = job.report.request.values && super.isRunnable
  override def isCheckable: Boolean = false

  protected def run(using Context): Unit =
    val unit = ctx.compilationUnit
    if unit.source.path == job.report.subject.name then unit.tpdTree = ValueReporter().inPackage(unit.tpdTree)

private final class ValueReporter:
  private val variables = mutable.Set.empty[Symbol]

  def inPackage(tree: Tree)(using Context): Tree = tree match
    case PackageDef(name, stats) =>
      val named = namedObjects(stats.flatMap:
        case TypeDef(_, template: Template) if template.symbol.owner.isPackageObject => template.body
        case _                                                                       => Nil)
      cpy.PackageDef(tree)(name, stats.map(stat => if named(stat.symbol) then inObject(stat) else inPackage(stat)))
    case TypeDef(_, template: Template) if tree.symbol.is(ModuleClass) =>
      val isWorksheet = tree.symbol.isPackageObject || isWrapperObject(tree.symbol)
      if isWorksheet || tree.symbol.derivesFrom(requiredClass("scala.App")) then inObject(tree)
      else withBody(tree)(template.body.map(inPackage))
    case method: DefDef if method.name == nme.main || method.symbol.hasAnnotation(defn.MainAnnot) =>
      cpy.DefDef(method)(rhs = inBlock(method.rhs)(using ctx.withOwner(method.symbol)))
    case _ => tree

  private def inObject(tree: Tree)(using Context): Tree = tree match
    case TypeDef(_, template: Template) => withBody(tree)(inLines(template.body))
    case _                              => tree

  private def withBody(tree: Tree)(body: Context ?=> List[Tree])(using Context): Tree = tree match
    case TypeDef(name, template: Template) => cpy.TypeDef(tree)(name, cpy.Template(template)(body = body(using ctx.withOwner(tree.symbol))))
    case _                                 => tree

  /** The classes of the worksheet's own objects that a statement only names. */
  private def namedObjects(stats: List[Tree])(using Context): Set[Symbol] =
    stats.collect {
      case name: Ident if name.symbol.is(Module, butNot = Case) && name.symbol.isDefinedInCurrentRun => name.symbol.moduleClass
    }.toSet

  private def inLines(stats: List[Tree])(using Context): List[Tree] =
    val named = namedObjects(stats)
    stats.flatMap:
      case value: ValDef if isShown(value) =>
        if value.symbol.is(Mutable) then variables += value.symbol
        List(value, noteOf(value.symbol, value.span.withStart(value.span.point)))
      case definition: DefTree => List(if named(definition.symbol) then inObject(definition) else inPackage(definition))
      case name: Ident if named(name.symbol.moduleClass) => List(name)
      case other: ImportOrExport                         => List(other)
      case statement                                     => List(inStatement(statement))

  private def isShown(value: ValDef)(using Context): Boolean =
    value.span.exists && !value.symbol.isOneOf(Module | Synthetic | Artifact | Erased) && !value.name.is(
      UniqueName
    ) && value.name != nme.WILDCARD

  private def inBlock(tree: Tree)(using Context): Tree = tree match
    case Block(stats, last) if !last.isInstanceOf[Closure] => cpy.Block(tree)(inLines(stats), inStatement(last))
    case _                                                 => inStatement(tree)

  /** The result has the value of `tree`, which may be the last of its block. */
  private def inStatement(tree: Tree)(using Context): Tree = tree match
    // The typer puts such a block around a value that is discarded.
    case Block(List(discarded), last: Literal) if last.tpe.widen.isRef(defn.UnitClass) => cpy.Block(tree)(inLines(List(discarded)), last)
    case _ if !isWritten(tree)                                                         => tree
    case Apply(fun, List(body)) if fun.symbol.name.toString == "locally" && fun.symbol.owner == defn.ScalaPredefModuleClass =>
      cpy.Apply(tree)(fun, List(inBlock(body)))
    case Assign(variable, _) if variables(variable.symbol) =>
      Block(List(tree, noteOf(variable.symbol, tree.span)), unitLiteral).withSpan(tree.span)
    case _ if tree.tpe.widen.isRef(defn.UnitClass) || tree.tpe.isNothingType => tree
    case _                                                                   =>
      val widened = TypeComparer.widenInferred(tree.tpe.widenExpr, defn.AnyType, Widen.Unions).widen
      // The class of an object would print as if it were a type of that name.
      val shown = if widened.typeSymbol.is(ModuleClass) then widened.typeSymbol.sourceModule.termRef else widened.stripAnnots
      note(ValueSite(extentOf(tree.span), None, shown.show, isLazy = false), tree).cast(tree.tpe.widen).withSpan(tree.span)

  private def noteOf(symbol: Symbol, span: Span)(using Context): Tree =
    val site = ValueSite(extentOf(span), Some(symbol.name.toString), symbol.info.stripAnnots.show, symbol.is(Lazy))
    note(site, (if site.isLazy then nullLiteral else ref(symbol)).withSpan(span))

  private def note(site: ValueSite, value: Tree)(using Context): Tree =
    val receiver = requiredClassRef(ValueSite.Receiver).appliedTo(List.fill(3)(defn.AnyType))
    val loader = clsOf(ctx.owner.topLevelClass.typeRef).select("getClassLoader".toTermName).appliedToNone
    loader.cast(receiver).select(nme.apply).appliedTo(Literal(Constant(site.text)), value).withSpan(value.span)
