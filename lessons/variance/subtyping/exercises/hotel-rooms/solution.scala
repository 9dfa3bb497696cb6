class Suite(area: Int, beds: Int) extends Bedroom(area, beds) {
  def view: String = "sea"
}

val best: Suite = new Suite(40, 2)

println(guests(best))
println(best.view)
