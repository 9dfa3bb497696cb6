package tutor

/** A range of the learner's text, which is a `Span` in TypeScript. Scala 3's compiler already has a class of that name. */
final case class Extent(from: Int, to: Int) extends Data {
  def length: Int = to - from
  def contains(other: Extent): Boolean = from <= other.from && other.to <= to
  def contains(offset: Int): Boolean = from <= offset && offset < to
}
