package tutor
package crash

/** What the crash topic asks of a compiler. `T` is its type of types. */
trait ClassSystem[T] {

  /** Every named class, trait and object that the snippet defines. */
  def ownClasses: List[T]

  /** The classes of the values that can be written as a literal. */
  def literalClasses: List[T]

  /** How code outside of a class type's owner names its class. A class inside another class has no such name. */
  def pathOf(tpe: T): Option[String]

  /** The `parameter` or `method-parameter` term, if it is a type parameter. */
  def asParameter(tpe: T): Option[TypeTerm]

  /**
   * Of the members that the standard library declares, it lists only the abstract ones. `mention` is for types whose classes are not
   * needed.
   */
  def shapeOf(tpe: T, term: T => TypeTerm, mention: T => TypeTerm): ClassShape
}
