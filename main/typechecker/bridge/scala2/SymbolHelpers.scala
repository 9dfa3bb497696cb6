package tutor

/** The questions about symbols and types that several topics ask. */
trait SymbolHelpers { self: TutorGlobal =>

  /** The name as the source spells it. */
  def plainName(symbol: Symbol): String = symbol.name.dropLocal.decoded

  /** Where the name starts, if the subject defines it. */
  def pointOf(symbol: Symbol): Option[Int] = if (isInSubject(symbol.pos) && currentRun.compiles(symbol)) Some(symbol.pos.point) else None

  /** Whether it is a `var`, or the getter of one. */
  def isVar(symbol: Symbol): Boolean = symbol.isVariable || symbol.isGetter && !symbol.isStable

  def isStandardLibrary(symbol: Symbol): Boolean = symbol.ownersIterator.exists(_ == definitions.ScalaPackageClass)

  def isInScalaOrJavaLibrary(symbol: Symbol): Boolean = isStandardLibrary(symbol) || symbol.fullName.startsWith("java.")

  /** Whether it holds the outermost definitions of the snippet or of earlier code. */
  def isWrapperObject(symbol: Symbol): Boolean =
    symbol.isModuleOrModuleClass && (report.subject.wrapper :: report.subject.imports.map(_.wrapper)).contains(symbol.name.toString)

  /** Whether the typer found this type without an error. */
  def isSound(tpe: Type): Boolean = tpe != null && tpe != NoType && !tpe.isErroneous
}
