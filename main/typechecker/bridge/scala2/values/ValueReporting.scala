package tutor

import scala.collection.mutable

/** Makes a worksheet's lines report their values: see ValueSite. It follows the typer, so no type or implicit can change. */
trait ValueReporting { self: TutorGlobal =>

  def reportValues(unit: CompilationUnit): Unit = unit.body = new ValueReporter().inPackage(unit.body, NoSymbol)

  private final class ValueReporter {
    private val variables = mutable.Set.empty[Symbol]

    def inPackage(tree: Tree, owner: Symbol): Tree = tree match {
      case PackageDef(name, stats) =>
        val named = namedObjects(stats.collect { case worksheet: ModuleDef if isWorksheet(worksheet) => worksheet.impl.body }.flatten)
        treeCopy.PackageDef(tree, name, stats.map(stat => if (named(stat.symbol)) inObject(stat) else inPackage(stat, owner)))
      case module: ModuleDef =>
        if (isWorksheet(module) || module.symbol.moduleClass.isSubClass(rootMirror.getRequiredClass("scala.App"))) inObject(module)
        else withBody(module)(_.map(inPackage(_, module.symbol.moduleClass)))
      case method: DefDef if method.name == nme.main => deriveDefDef(method)(inBlock(_, owner))
      case _                                         => tree
    }

    private def isWorksheet(module: ModuleDef): Boolean = module.name.toString == report.subject.wrapper

    private def inObject(tree: Tree): Tree = tree match {
      case module: ModuleDef => withBody(module)(inLines(_, module.symbol.moduleClass))
      case _                 => tree
    }

    private def withBody(module: ModuleDef)(change: List[Tree] => List[Tree]): Tree = deriveModuleDef(module)(deriveTemplate(_)(change))

    /** The worksheet's own objects that a statement only names. */
    private def namedObjects(stats: List[Tree]): Set[Symbol] =
      stats.collect {
        case name: RefTree if name.symbol.isModule && !name.symbol.isCase && currentRun.compiles(name.symbol) => name.symbol
      }.toSet

    private def inLines(stats: List[Tree], owner: Symbol): List[Tree] = {
      val named = namedObjects(stats)
      stats.flatMap {
        case value: ValDef if isShown(value) =>
          if (value.symbol.isVariable) variables += value.symbol
          List(value, noteOf(value.symbol, Extent(value.pos.point, value.pos.end), value.pos, owner))
        case definition: DefTree => List(if (named(definition.symbol)) inObject(definition) else inPackage(definition, owner))
        case name: RefTree if named(name.symbol) => List(name)
        case other: Import                       => List(other)
        case statement                           => List(inStatement(statement, owner))
      }
    }

    private def isShown(value: ValDef): Boolean =
      value.pos.isDefined && !value.symbol.isSynthetic && !value.symbol.isArtifact && value.name.dropLocal != nme.WILDCARD

    private def inBlock(tree: Tree, owner: Symbol): Tree = tree match {
      case Block(stats, last) => treeCopy.Block(tree, inLines(stats, owner), inStatement(last, owner))
      case _                  => inStatement(tree, owner)
    }

    /** The result has the value of `tree`, which may be the last of its block. */
    private def inStatement(tree: Tree, owner: Symbol): Tree = tree match {
      // The typer puts such a block around a value that is discarded.
      case Block(List(_), Literal(Constant(())))                                                             => inBlock(tree, owner)
      case _ if tree.isEmpty || !tree.pos.isDefined                                                          => tree
      case Apply(fun, List(body)) if fun.symbol == definitions.PredefModule.info.member(TermName("locally")) =>
        treeCopy.Apply(tree, fun, List(inBlock(body, owner)))
      case Assign(variable, _) if variables(variable.symbol) => withNoteOf(variable.symbol, tree, owner)
      case Apply(setter, _) if setter.symbol != null && setter.symbol.isSetter && variables(setter.symbol.accessed) =>
        withNoteOf(setter.symbol.accessed, tree, owner)
      case _ if tree.tpe.typeSymbol == definitions.UnitClass || tree.tpe.typeSymbol == definitions.NothingClass => tree
      case _                                                                                                    =>
        val site = ValueSite(extentOfWritten(tree), None, tree.tpe.widen.deconst.toString, isLazy = false)
        typer.typedPos(tree.pos.focus)(gen.mkCast(note(site, tree, tree.pos, owner), tree.tpe.widen))
    }

    /** What a macro expands to has no range. */
    private def extentOfWritten(tree: Tree): Extent = extentOf(analyzer.macroExpandee(tree).orElse(tree).pos)

    private def withNoteOf(variable: Symbol, assignment: Tree, owner: Symbol): Tree = {
      val notes = List(assignment, noteOf(variable, extentOf(assignment.pos), assignment.pos, owner))
      Block(notes, typer.typed(Literal(Constant(())))).setType(definitions.UnitTpe).setPos(assignment.pos.focus)
    }

    private def noteOf(symbol: Symbol, span: Extent, pos: Position, owner: Symbol): Tree = {
      val site = ValueSite(span, Some(plainName(symbol)), symbol.info.finalResultType.deconst.toString, symbol.isLazy)
      val reader = if (symbol.owner.isClass) symbol.getterIn(symbol.owner).orElse(symbol) else symbol
      note(site, if (site.isLazy) Literal(Constant(null)) else gen.mkAttributedRef(reader), pos, owner)
    }

    private def note(site: ValueSite, value: Tree, pos: Position, owner: Symbol): Tree = {
      val receiver = appliedType(rootMirror.getRequiredClass(ValueSite.Receiver).typeConstructor, List.fill(3)(definitions.AnyTpe))
      val ownClass = Literal(Constant(owner.enclosingTopLevelClass.tpe_*))
      val loader = typer.typedPos(pos.focus)(Apply(Select(ownClass, TermName("getClassLoader")), Nil))
      typer.typedPos(pos.focus)(Apply(Select(gen.mkCast(loader, receiver), nme.apply), List(Literal(Constant(site.text)), value)))
    }
  }
}
