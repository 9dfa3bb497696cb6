class Needs(ingredient: String) {
  def unapply(recipe: Recipe): Option[Int] =
    recipe.grams.collectFirst { case (`ingredient`, amount) => amount }
}

def heaviestUse(ingredient: String, book: List[Recipe]): Option[Int] = {
  val Amount = new Needs(ingredient)
  book.collect { case Amount(grams) => grams }.maxOption
}
