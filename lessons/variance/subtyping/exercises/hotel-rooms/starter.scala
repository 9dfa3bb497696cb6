class Suite(area: Int, val beds: Int) extends Room(area) {
  def view: String = "sea"
}

val best: Room = new Suite(40, 2)

println(guests(best))
println(best.view)
