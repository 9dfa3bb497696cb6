package tutor

/** What a compiler tells of the definitions that a search could use. `S` is its symbol, and `T` its type. */
trait Declarations[S, T] {

  /** All that the snippet defines, in the order of the code. */
  def written: List[S]
  def objectAt(path: String): Option[S]

  /** The package of a top-level definition. */
  def packageOf(symbol: S): Option[S]
  def companionOf(tpe: T): Option[S]
  def declaredIn(home: S): List[S]

  /** This includes the inherited ones. */
  def implicitsIn(home: S): List[S]
  def traitsOf(symbol: S): SymbolTraits
  def describe(entry: Declared[S], problem: NearMissProblem): NearMiss

  /** A class has the heading of its constructor. If `isLoose`, an unsolved type stands for each type parameter. */
  def headingOf(entry: Declared[S], isLoose: Boolean): Heading[T]

  /** The two sides of a Scala 3 `Conversion`. */
  def conversionIn(tpe: T): Option[(T, T)] = None

  /** The receivers of the extension methods of that name that are members of `instance`. */
  def extendedBy(instance: T, name: String): List[T] = Nil

  /** The instance that would give this extension method of a type class to `receiver`. */
  def instanceFor(method: S, receiver: T): Option[T] = None
}

/** `home` is the object that it could be imported from. `isOwn`: it is in the snippet or the given code. */
final case class Declared[S](symbol: S, home: Option[S], isOwn: Boolean)

/** `couldServe`: it is implicit, or the learner could mark it so. An extension method counts as implicit. */
final case class SymbolTraits(
    name: String,
    form: ImplicitForm,
    couldServe: Boolean,
    isImplicit: Boolean,
    isObject: Boolean,
    isInObject: Boolean,
    isParameter: Boolean,
    isPrivate: Boolean,
    isDeprecated: Boolean,
    isStandard: Boolean
)

/**
 * `explicit` are its ordinary parameter lists, and `needs` its implicit parameters. `isOpen`: the result is an error, `Nothing` or a bare
 * type parameter.
 */
final case class Heading[T](explicit: List[List[T]], needs: List[T], result: T, hasBounds: Boolean, isOpen: Boolean)

/** One search, and what can be seen from its place. */
trait SearchScope[S, T] {

  /** With an unsolved type for each part that was still to be inferred. */
  def wanted: T
  def view: Option[View[T]]

  /** The search stands inside its definition. */
  def isInside(symbol: S): Boolean

  /** The search tried it, and went on to its implicit parameters. */
  def wasFollowed(symbol: S): Boolean

  /** Whether its simple name refers to it at the place of the search. */
  def isNamed(symbol: S): Boolean

  /** It is defined in, or imported into, an enclosing scope, even if its name is hidden. */
  def isLexical(symbol: S): Boolean
  def isInCompanions(entry: Declared[S]): Boolean

  /** Whether the compiler skips it because it is defined below the place of the search. */
  def standsLater(symbol: S): Boolean

  /** The snippet's definition that its name refers to at the place of the search. */
  def hiderOf(symbol: S): Option[Extent]

  /** An `import home.*` in scope, which in Scala 3 brings no givens. */
  def starImportOf(home: S): Option[Extent] = None

  /** Calls `use` with fresh type variables for the entry, and then undoes all constraints that `use` added. */
  def trying[R](entry: Declared[S])(use: Trial[T] => R): R
}

trait Trial[T] {
  def heading: Heading[T]

  /** Whether `found` conforms to `required`. This may solve type variables, within their bounds. */
  def fits(found: T, required: T): Boolean

  /** Whether a search from the same place, with the entry's home imported, finds one. */
  def canBeFound(need: T): Boolean
}
