class Recipe(val steps: List[String]) {
  def +:(step: String): Recipe = new Recipe(step :: steps)
  def +:(step: String)(times: Int): Recipe = new Recipe(List.fill(times)(step) ++ steps)
}

val base = "chill" +: new Recipe(List("bake"))
val pastry = ("fold", 3) +: base
println(pastry.steps)
