final class Bound private (val value: AnyRef)

object Bound {
  def of(value: AnyRef): Bound = new Bound(value)
}
