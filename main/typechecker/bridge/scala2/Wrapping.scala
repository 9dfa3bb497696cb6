package tutor

import scala.reflect.internal.util.BatchSourceFile
import scala.tools.nsc.ast.parser.{BracePatch, Tokens}

/** Wraps a snippet's trees, not its text: positions stay the learner's own, and no brace or comment can reach the wrapper. */
trait Wrapping { self: TutorGlobal =>

  override def newUnitParser(unit: CompilationUnit): syntaxAnalyzer.UnitParser =
    report.request.sources.find(_.name == unit.source.file.name) match {
      case Some(source) if !files(source) => new SheetParser(unit, source, Nil)
      case other =>
        other.foreach(report.addLayout(_, Layout.File, hasStatements = false))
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

  /** The object that `sheet` imports from. */
  def importedSheet(sheet: SheetImport): Symbol = rootMirror.getModuleIfDefined(s"${sheet.packageName}.${sheet.wrapper}")

  private final class SheetParser(sheetUnit: CompilationUnit, sheet: Source, patches: List[BracePatch])
      extends syntaxAnalyzer.UnitParser(sheetUnit, patches)
      with ForWatching {

    override def withPatches(healed: List[BracePatch]): syntaxAnalyzer.UnitParser = new SheetParser(sheetUnit, sheet, healed)

    override def parseStartRule: () => Tree = () => wrap(checkNoEscapingPlaceholders(templateStats()))

    private def wrap(stats: List[Tree]): Tree = {
      val isProgram = sheet.mayBeProgram && stats.forall(mayStandAtTopLevel) && stats.exists(isEntryPoint)
      report.addLayout(sheet, if (isProgram) Layout.Program else Layout.Worksheet, stats.exists(_.isTerm))
      val start = o2p(0)
      def wrapper = {
        val template = gen.mkTemplate(List(gen.scalaAnyRefConstr), noSelfType, NoMods, Nil, stats, start)
        ModuleDef(NoMods, TermName(sheet.wrapper), template)
      }
      val ownPackage = PackageDef(Ident(TermName(report.request.packageName)), if (isProgram) stats else List(wrapper))
      // Imports stand outside the package, so that the snippet's own definitions win over them.
      self.atPos(start)(PackageDef(Ident(nme.EMPTY_PACKAGE_NAME), sheet.imports.map(importOf) :+ ownPackage))
    }
  }

  private def importOf(sheet: SheetImport): Tree = {
    val hidden = sheet.hiding.map(name => ImportSelector(TermName(name).encode, -1, nme.WILDCARD, -1))
    Import(Select(Ident(TermName(sheet.packageName)), TermName(sheet.wrapper)), hidden ++ ImportSelector.wildList)
  }

  private def mayStandAtTopLevel(stat: Tree): Boolean = stat match {
    case definition: ImplDef => !definition.mods.isImplicit
    case other               => other.isInstanceOf[Import]
  }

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
