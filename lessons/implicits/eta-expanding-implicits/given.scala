case class Servings(count: Int)

object Recipe {
  def flour(implicit servings: Servings): Int = 75 * servings.count
}
