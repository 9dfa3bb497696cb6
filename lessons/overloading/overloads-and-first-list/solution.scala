class Recipe(val steps: List[String]) {
  def +:(step: String): Recipe = new Recipe(step :: steps)
  def +:(repeated: (String, Int)): Recipe = new Recipe(List.fill(repeated._2)(repeated._1) ++ steps)
}

val base = "chill" +: new Recipe(List("bake"))
val pastry = ("fold", 3) +: base
println(pastry.steps)
