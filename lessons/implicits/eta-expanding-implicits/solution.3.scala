given usual: Servings = Servings(4)

val flourFor: Int => Int = guests => Recipe.flour(using Servings(guests))
