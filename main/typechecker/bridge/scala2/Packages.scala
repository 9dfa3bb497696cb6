package tutor

/** Finds the packages that a run adds to a compiler, and removes them again. */
trait Packages { self: TutorGlobal =>

  /** Must be asked before the trees are entered. */
  def packagesOwnedBy(parsed: List[Tree]): OwnPackages = OwnPackages.of(parsed.flatMap(openedIn(_, Nil)), lookUpPackage)

  def forget(own: OwnPackages): Unit = enteringTyper {
    for (path <- own.added; owner = symbolAt(path.init))
      owner.info.decls.lookupAll(TermName(path.last)).toList.foreach(owner.info.decls.unlink)
    if (own.usesEmptyPackage) unnamedMembers.toList.foreach(unnamedMembers.unlink)
  }

  private def unnamedMembers: Scope = rootMirror.EmptyPackageClass.info.decls

  private def openedIn(tree: Tree, outer: List[String]): List[OpenedPackage] = tree match {
    case PackageDef(name, stats) =>
      val path = outer ++ packagePath(name)
      OpenedPackage(path, stats.exists(_.isInstanceOf[ImplDef])) :: stats.flatMap(openedIn(_, path))
    case _ => Nil
  }

  private def lookUpPackage(path: List[String]): KnownName =
    if (path.isEmpty) { if (unnamedMembers.isEmpty) KnownName.Unused else KnownName.Package }
    else {
      val symbol = symbolAt(path)
      if (symbol == NoSymbol) KnownName.Unused else if (symbol.hasPackageFlag) KnownName.Package else KnownName.Other
    }

  private def symbolAt(path: List[String]): Symbol =
    path.foldLeft[Symbol](rootMirror.RootClass) { (owner, name) =>
      val member = owner.info.decls.lookup(TermName(name))
      if (member.hasPackageFlag) member.moduleClass else member
    }

  private def packagePath(name: Tree): List[String] = name match {
    case Ident(nme.EMPTY_PACKAGE_NAME) => Nil
    case Ident(only)                   => List(only.toString)
    case Select(outer, last)           => packagePath(outer) :+ last.toString
    case _                             => Nil
  }
}
