package tutor

import dotty.tools.dotc.ast.untpd.*
import dotty.tools.dotc.core.Contexts.*
import dotty.tools.dotc.core.Decorators.toTermName
import dotty.tools.dotc.core.StdNames.nme
import dotty.tools.dotc.parsing.{Parser, Parsers, Tokens}
import dotty.tools.dotc.util.SourceFile
import dotty.tools.dotc.util.Spans.Span

/** Wraps a snippet's trees, not its text: positions stay the learner's own, and no brace or comment can reach the wrapper. */
final class WrappingParser extends Parser:
  override def parse(using Context): Boolean =
    val unit = ctx.compilationUnit
    val sheet = job.report.request.sources.find(_.name == unit.source.name).get
    if job.files(sheet) then
      job.report.addLayout(sheet, Layout.File, hasStatements = false)
      super.parse
    else
      monitor("parser"):
        val parser = SheetParser(unit.source, sheet)
        unit.untpdTree = parser.parse()
        unit.comments = parser.in.comments

private final class SheetParser(file: SourceFile, sheet: Source)(using Context) extends Parsers.Parser(file):
  private var atStart = true

  /** A first line such as `x => x` is an expression, not the wrapper's self type. */
  override def selfType(): ValDef =
    if atStart then { atStart = false; EmptyValDef }
    else super.selfType()

  override def compilationUnit(): Tree =
    // Some language imports are allowed only outside any object.
    val (outermost, leading) = leadingImports().partition:
      case Import(path, _) => languageImport(path).isDefined
      case _               => false
    val stats = leading ++ templateStatSeq()._2.filterNot(_.isEmpty)
    val hasStatements = stats.exists(isStatement)
    val isProgram = sheet.mayBeProgram && !hasStatements && stats.exists(isEntryPoint)
    job.report.addLayout(sheet, if isProgram then Layout.Program else Layout.Worksheet, hasStatements)

    val whole = Span(0, file.content.length)
    def wrapper =
      val template = Template(emptyConstructor.withSpan(Span(0)), Nil, Nil, EmptyValDef, stats).withSpan(whole)
      ModuleDef(sheet.wrapper.toTermName, template).withSpan(whole)
    val ownPackage = PackageDef(named(job.report.request.packageName), if isProgram then stats else List(wrapper)).withSpan(whole)
    // Imports stand outside the package, so that the snippet's own definitions win over them.
    PackageDef(Ident(nme.EMPTY_PACKAGE).withSpan(Span(0)), outermost ++ sheet.imports.map(importOf) :+ ownPackage).withSpan(whole)

  private def leadingImports(): List[Tree] =
    val imports = collection.mutable.ListBuffer.empty[Tree]
    while in.token == Tokens.IMPORT do
      imports ++= importClause(outermost = true)
      val _ = statSepOrEnd(imports)
    imports.toList

  private def named(name: String): Ident = Ident(name.toTermName).withSpan(Span(0))

  private def importOf(other: SheetImport): Tree =
    val hidden = other.hiding.map(name => ImportSelector(named(name), named("_")))
    val all = List(ImportSelector(named("")), ImportSelector(named("_")))
    Import(Select(named(other.packageName), other.wrapper.toTermName), hidden ++ all).withSpan(Span(0))

  private def isStatement(stat: Tree): Boolean = stat match
    case _: (DefTree | ImportOrExport | ExtMethods) => false
    case _                                          => true

  private def isEntryPoint(stat: Tree): Boolean = stat match
    case method: DefDef => method.mods.annotations.exists(_.existsSubTree(isNamed(_, "main")))
    case ModuleDef(_, template) =>
      template.parents.exists(isNamed(_, "App")) || template.body.exists(member => member.isInstanceOf[DefDef] && isNamed(member, "main"))
    case _ => false

  private def isNamed(tree: Tree, name: String): Boolean = tree match
    case named: NameTree => named.name.toString == name
    case _               => false
