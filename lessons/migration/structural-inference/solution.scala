trait Turnstile {
  def enter(): Boolean
  def placesLeft: Int
}

def newTurnstile(limit: Int): Turnstile = new Turnstile {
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
