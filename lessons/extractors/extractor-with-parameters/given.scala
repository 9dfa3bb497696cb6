case class Recipe(title: String, grams: List[(String, Int)])
