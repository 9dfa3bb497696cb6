case class Servings(count: Int)

object Recipe {
  def flour(implicit servings: Servings): Int = 50 + 75 * servings.count
}
