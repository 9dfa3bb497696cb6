class Needs(ingredient: String)

def heaviestUse(ingredient: String, book: List[Recipe]): Option[Int] = None
