package tutor
package inference

import tutor.code.{Code, Member}

/** What only one compiler family can tell of inference. `T` is its type of types. */
trait Solver[T] {

  /** The method or constructor that the typer chose for this callee, if it has type parameters. */
  def genericCall(callee: Code): Option[GenericCall[T]]

  /** What a name or a selection itself stands for: the chosen overload, or the value whose `apply` is called. */
  def namedBy(code: Code): Option[Member[T]]

  /** The type that was expected as the typer began with this code. Parts that were inferred later are unsolved. */
  def expectedAtStart(code: Code): Option[T]

  def findsImplicit(at: Code, wanted: T): Boolean

  /** With `Int | String` in place of `1 | "a"`. */
  def withoutSingletons(tpe: T): T
}

/** One use of a method with type parameters. Its types mention those parameters, which are known by their index. */
trait GenericCall[T] {
  def parameters: List[Solved[T]]

  /** An extension's first list is for its receiver. */
  def lists: List[List[Formal[T]]]
  def isExtension: Boolean
  def implicitTypes: List[T]
  def result: T
  def mentions(tpe: T, index: Int): Boolean
  def instantiate(tpe: T, arguments: List[T]): T

  /** The bounds that the compiler derives from `lower <: upper` alone. */
  def boundsFrom(lower: T, upper: T): List[Derived[T]]

  /** Whether the parameter could still take a bound from `code`, which stands in the argument list `list`. */
  def isOpenAt(index: Int, list: Int, code: Code): Boolean

  /** Whether the type that is expected of the whole call was known before the parameter was solved. */
  def seesExpectedType(index: Int): Boolean
}

/** A type parameter with its declared bounds. It has no solution if the typer gave up before it had one. */
final case class Solved[T](name: String, lower: T, upper: T, solution: Option[T])

/** A repeated or by-name parameter has the type of one value. */
final case class Formal[T](name: String, tpe: T, isRepeated: Boolean)

final case class Derived[T](index: Int, side: Side, tpe: T)
