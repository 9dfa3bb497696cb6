package tutor

import dotty.tools.dotc.CompilationUnit
import dotty.tools.dotc.ast.desugar
import dotty.tools.dotc.ast.untpd.*
import dotty.tools.dotc.core.Contexts.*
import dotty.tools.dotc.core.Decorators.toTermName
import dotty.tools.dotc.core.Flags.GivenOrImplicit
import dotty.tools.dotc.core.StdNames.nme
import dotty.tools.dotc.parsing.{Parser, Parsers}
import dotty.tools.dotc.util.SourceFile
import dotty.tools.dotc.util.Spans.Span

/** Wraps a snippet's trees, not its text: positions stay the learner's own, and no brace or comment can reach the wrapper. */
final class WrappingParser extends Parser:
  override def runOn(units: List[CompilationUnit])(using Context): List[CompilationUnit] =
    val parsed = super.runOn(units)
    if job.report.request.project.exists(_.outlineOnly) then
      for unit <- parsed do job.report.addOutline(unit.source.path, Outliner(unit).outline)
    else if !ctx.run.isCompilingSuspended then
      job.packages = Packages.ownedBy(parsed.map(_.untpdTree))
      job.admit(job.packages)
    parsed

  override def parse(using Context): Boolean =
    val unit = ctx.compilationUnit
    val worksheet = job.report.request.sources.find(_.name == unit.source.path).get
    if job.files(worksheet) then
      job.report.addLayout(worksheet, Layout.OfFile)
      super.parse
    else
      monitor("parser"):
        val parser = WorksheetParser(unit.source, worksheet)
        unit.untpdTree = parser.parse()
        unit.comments = parser.in.comments

private final class WorksheetParser(file: SourceFile, worksheet: Source)(using Context) extends Parsers.Parser(file):
  private var atStart = true

  /** A first line such as `x => x` is an expression, not the wrapper's self type. */
  override def selfType(): ValDef =
    if atStart then { atStart = false; EmptyValDef }
    else super.selfType()

  override def importClause(outermost: Boolean): List[Tree] = super.importClause(outermost || in.currentRegion.isOutermost)

  override def compilationUnit(): Tree =
    val written = templateStatSeq()._2.filterNot(stat => stat.isEmpty || worksheet.withoutStatements && isStatement(stat))
    // Some language imports take effect only outside any object.
    val outermost = written
      .takeWhile(_.isInstanceOf[Import])
      .filter:
        case Import(path, _) => languageImport(path).isDefined
        case _               => false
    val stats = written.diff(outermost)
    val layout = Layout.choose(worksheet, stats.map(stat => SourcePart(partKindOf(stat), extent(stat))), stats.exists(isEntryPoint))
    job.report.addLayout(worksheet, layout)

    val whole = Span(0, file.content.length)
    val packageName = named(job.report.request.packageName)
    val ownPackage = layout.kind match
      case LayoutKind.Program  => PackageDef(packageName, stats)
      case LayoutKind.TopLevel => topLevel(Select(packageName, worksheet.wrapper.toTermName).withSpan(Span(0)), stats)
      case _                   =>
        val template = Template(emptyConstructor.withSpan(Span(0)), Nil, Nil, EmptyValDef, stats).withSpan(whole)
        PackageDef(packageName, List(ModuleDef(worksheet.wrapper.toTermName, template).withSpan(whole)))
    // Imports stand outside the package, so that the snippet's own definitions win over them.
    PackageDef(Ident(nme.EMPTY_PACKAGE).withSpan(Span(0)), outermost ++ worksheet.imports.map(importOf) :+ ownPackage.withSpan(whole))
      .withSpan(whole)

  /** scalac gathers a file's values in an object. Statements are disguised as values meanwhile, so that they go there too, in order. */
  private def topLevel(name: RefTree, stats: List[Tree]): PackageDef =
    if !stats.exists(isStatement) then PackageDef(name, stats)
    else
      val disguised = stats.map(stat => if isStatement(stat) then ValDef(nme.EMPTY, TypeTree(), stat) else stat)
      val gathered = desugar.packageDef(PackageDef(name, disguised))
      val withStatements = gathered.stats
        .takeRight(1)
        .collect:
          case values: ModuleDef =>
            val body = values.impl.body.map:
              // An anonymous given has no name yet either.
              case disguise: ValDef if disguise.name == nme.EMPTY && !disguise.mods.isOneOf(GivenOrImplicit) => disguise.rhs
              case definition                                                                                => definition
            cpy.ModuleDef(values)(values.name, cpy.Template(values.impl)(body = body))
      PackageDef(name, gathered.stats.init :+ withStatements.head)

  private def named(name: String): Ident = Ident(name.toTermName).withSpan(Span(0))

  private def importOf(other: WorksheetImport): Tree =
    val hidden = other.hiding.map(name => ImportSelector(named(name), named("_")))
    val all = List(ImportSelector(named("")), ImportSelector(named("_")))
    Import(Select(named(other.packageName), other.wrapper.toTermName), hidden ++ all).withSpan(Span(0))

  private def isStatement(stat: Tree): Boolean = stat match
    case _: (DefTree | ImportOrExport | ExtMethods) => false
    case _                                          => true

  private def partKindOf(stat: Tree): PartKind = stat match
    case _: Import                                                   => PartKind.Import
    case _ if isStatement(stat)                                      => PartKind.Statement
    case implied: MemberDef if implied.mods.isOneOf(GivenOrImplicit) => PartKind.Member
    case _: ModuleDef | TypeDef(_, _: Template)                      => PartKind.Class
    case _                                                           => PartKind.Member

  private def extent(stat: Tree): Extent = if stat.span.exists then Extent(stat.span.start, stat.span.end) else Extent(0, 0)

  private def isEntryPoint(stat: Tree): Boolean = stat match
    case method: DefDef         => method.mods.annotations.exists(_.existsSubTree(isNamed(_, "main")))
    case ModuleDef(_, template) =>
      template.parents.exists(isNamed(_, "App")) || template.body.exists(member => member.isInstanceOf[DefDef] && isNamed(member, "main"))
    case _ => false

  private def isNamed(tree: Tree, name: String): Boolean = tree match
    case named: NameTree => named.name.toString == name
    case _               => false
