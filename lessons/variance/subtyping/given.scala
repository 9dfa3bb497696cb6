class Instrument(val name: String)
class Stringed(name: String, val strings: Int) extends Instrument(name)
class Violin extends Stringed("violin", 4) { def bow: String = "horsehair" }
class Guitar extends Stringed("guitar", 6)
class Drum extends Instrument("drum")
