package tutor

/** The definitions among which near misses are looked for. */
final class KnownDeclarations[S, T](val compiler: Declarations[S, T], givenOwners: List[String]) {
  import compiler.traitsOf

  /** The definitions of the snippet and of the given code. */
  lazy val own: List[Declared[S]] = {
    val written = compiler.written
    val objects = written.filter(traitsOf(_).isObject) ++ givenOwners.flatMap(compiler.objectAt).flatMap(objectsIn(_, depth = 3))
    val members =
      objects.flatMap(home => (compiler.declaredIn(home) ++ compiler.implicitsIn(home)).distinct.map(Declared(_, Some(home), isOwn = true)))
    val topLevel = for (symbol <- written; home <- compiler.packageOf(symbol)) yield Declared(symbol, Some(home), isOwn = true)
    (members ++ topLevel ++ written.filterNot(traitsOf(_).isInObject).map(Declared(_, None, isOwn = true))).filter(entry =>
      traitsOf(entry.symbol).couldServe
    )
  }

  lazy val ofLibraries: List[Declared[S]] = implicitsOf(NearMisses.libraryHomes.flatMap(compiler.objectAt))

  /** Returns the implicits in the companion of a type, and in the objects inside that companion. */
  def around(tpe: T): List[Declared[S]] = implicitsOf(compiler.companionOf(tpe).toList.flatMap(objectsIn(_, depth = 1)))

  private def objectsIn(outer: S, depth: Int): List[S] =
    outer :: (if (depth == 0) Nil else compiler.declaredIn(outer).filter(traitsOf(_).isObject).flatMap(objectsIn(_, depth - 1)))

  private def implicitsOf(objects: List[S]): List[Declared[S]] =
    for (home <- objects if !traitsOf(home).isDeprecated; member <- compiler.implicitsIn(home) if !traitsOf(member).isDeprecated)
      yield Declared(member, Some(home), isOwn = false)
}
