package tutor

import dotty.tools.dotc.ast.untpd.*
import dotty.tools.dotc.core.Contexts.*
import dotty.tools.dotc.core.Decorators.toTermName
import dotty.tools.dotc.core.Flags.Package
import dotty.tools.dotc.core.StdNames.nme
import dotty.tools.dotc.core.Symbols.{defn, NoSymbol, Symbol}

/** Finds the packages that a run adds to a compiler, and removes them again. */
object Packages:
  /** Each package that a parsed file opens, with the definitions that it puts there. */
  def membersIn(tree: Tree, outer: List[String] = Nil)(using Context): List[(List[String], List[Tree])] = tree match
    case PackageDef(name, stats) =>
      val path = outer ++ pathOf(name)
      val (nested, members) = stats.filterNot(stat => stat.isEmpty || stat.isInstanceOf[Import]).partition(opensPackage)
      (path -> members) :: nested.flatMap(membersIn(_, path))
    case packageObject: ModuleDef => List((outer :+ packageObject.name.toString) -> List(packageObject))
    case _                        => Nil

  /** Must be asked before the trees are entered. */
  def ownedBy(parsed: List[Tree])(using Context): OwnPackages =
    val opened = parsed.flatMap(membersIn(_)).map((path, members) => OpenedPackage(path, members.nonEmpty))
    OwnPackages.of(opened, lookUp)

  def forget(own: OwnPackages)(using Context): Unit =
    for path <- own.added; added = symbolAt(path) if added.exists do
      added.owner.asClass.delete(added)
      added.owner.asClass.delete(added.moduleClass)
    if own.usesEmptyPackage then defn.EmptyPackageClass.info.decls.toList.foreach(defn.EmptyPackageClass.delete)

  private def lookUp(path: List[String])(using Context): KnownName =
    if path.isEmpty then if defn.EmptyPackageClass.info.decls.isEmpty then KnownName.Unused else KnownName.Package
    else
      val symbol = symbolAt(path)
      if !symbol.exists then KnownName.Unused else if symbol.is(Package) then KnownName.Package else KnownName.Other

  private def symbolAt(path: List[String])(using Context): Symbol =
    path.foldLeft[Symbol](defn.RootPackage): (owner, name) =>
      if owner.exists then owner.moduleClass.info.decls.lookup(name.toTermName) else NoSymbol

  private def opensPackage(stat: Tree): Boolean = stat match
    case _: PackageDef     => true
    case module: ModuleDef => module.mods.is(Package)
    case _                 => false

  private def pathOf(name: Tree): List[String] = name match
    case Ident(nme.EMPTY_PACKAGE) => Nil
    case Ident(only)              => List(only.toString)
    case Select(outer, last)      => pathOf(outer) :+ last.toString
    case _                        => Nil
