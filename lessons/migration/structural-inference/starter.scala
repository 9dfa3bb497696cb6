def newTurnstile(limit: Int) = new AnyRef {
  private var inside = 0

  def enter(): Boolean = {
    val hasRoom = inside < limit
    if (hasRoom) inside += 1
    hasRoom
  }
  def placesLeft: Int = limit - inside
}

val gate = newTurnstile(2)
println(gate.enter())
println(gate.placesLeft)
