package tutor

import scala.reflect.internal.util.BatchSourceFile
import scala.tools.nsc.ast.parser.{BracePatch, Tokens}

/** Wraps a snippet's trees, not its text: positions stay the learner's own, and no brace or comment can reach the wrapper. */
trait Wrapping { self: TutorGlobal =>

  override def newUnitParser(unit: CompilationUnit): syntaxAnalyzer.UnitParser =
    report.request.sources.find(_.name == unit.source.file.name) match {
      case Some(source) if !files(source) => new WorksheetParser(unit, source, Nil)
      case other                          =>
        other.foreach(report.addLayout(_, Layout.OfFile))
        new syntaxAnalyzer.UnitParser(unit) with ForWatching
    }

  def hasPackageToken(text: String): Boolean = {
    val scanner = new syntaxAnalyzer.SourceFileScanner(new BatchSourceFile("", text))
    try {
      scanner.init()
      while (scanner.token != Tokens.EOF && scanner.token != Tokens.PACKAGE) scanner.nextToken()
      scanner.token == Tokens.PACKAGE
    } catch { case _: syntaxAnalyzer.MalformedInput => false }
  }

  /** The object or package that `worksheet` imports from. */
  def importedWorksheet(worksheet: WorksheetImport): Symbol =
    rootMirror.getModuleIfDefined(s"${worksheet.packageName}.${worksheet.wrapper}")

  private final class WorksheetParser(worksheetUnit: CompilationUnit, worksheet: Source, patches: List[BracePatch])
      extends syntaxAnalyzer.UnitParser(worksheetUnit, patches)
      with ForWatching {

    override def withPatches(healed: List[BracePatch]): syntaxAnalyzer.UnitParser = new WorksheetParser(worksheetUnit, worksheet, healed)

    /** scalac 2 rejects a `#!` line, which a worksheet would read as an operator. */
    override def parseStartRule: () => Tree = () =>
      wrap(checkNoEscapingPlaceholders(if (worksheet.text.startsWith("#!")) topStatSeq() else templateStats()))

    private def wrap(written: List[Tree]): Tree = {
      val stats = written.filterNot(stat => worksheet.withoutStatements && stat.isTerm)
      val layout = Layout.choose(worksheet, stats.map(stat => SourcePart(partKindOf(stat), extent(stat))), stats.exists(isEntryPoint))
      report.addLayout(worksheet, layout)
      val start = o2p(0)
      def objectOf(body: List[Tree]) =
        ModuleDef(NoMods, TermName(worksheet.wrapper), gen.mkTemplate(List(gen.scalaAnyRefConstr), noSelfType, NoMods, Nil, body, start))
      val packageName = Ident(TermName(report.request.packageName))
      val ownPackage = layout.kind match {
        case LayoutKind.Program  => PackageDef(packageName, stats)
        case LayoutKind.TopLevel =>
          val (statements, definitions) = stats.partition(_.isTerm)
          PackageDef(
            Select(packageName, TermName(worksheet.wrapper)),
            if (statements.isEmpty) definitions else definitions :+ objectOf(statements)
          )
        case _ => PackageDef(packageName, List(objectOf(stats)))
      }
      // Imports stand outside the package, so that the snippet's own definitions win over them.
      self.atPos(start)(PackageDef(Ident(nme.EMPTY_PACKAGE_NAME), worksheet.imports.map(importOf) :+ ownPackage))
    }
  }

  private def importOf(worksheet: WorksheetImport): Tree = {
    val hidden = worksheet.hiding.map(name => ImportSelector(TermName(name).encode, -1, nme.WILDCARD, -1))
    Import(Select(Ident(TermName(worksheet.packageName)), TermName(worksheet.wrapper)), hidden ++ ImportSelector.wildList)
  }

  private def partKindOf(stat: Tree): PartKind = stat match {
    case _: Import                                          => PartKind.Import
    case definition: ImplDef if !definition.mods.isImplicit => PartKind.Class
    case _                                                  => if (stat.isTerm) PartKind.Statement else PartKind.Nested
  }

  private def extent(stat: Tree): Extent = if (stat.pos.isDefined) Extent(stat.pos.start, stat.pos.end) else Extent(0, 0)

  private def isEntryPoint(stat: Tree): Boolean = stat match {
    case ModuleDef(_, _, Template(parents, _, body)) =>
      (parents ++ body).exists {
        case parent: RefTree => parent.name == TypeName("App")
        case method: DefDef  => method.name == nme.main
        case _               => false
      }
    case _ => false
  }
}
