case class Servings(count: Int)

object Recipe {
  def flour(using servings: Servings): Int = 50 + 75 * servings.count
}
