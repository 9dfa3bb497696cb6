enum Mode:
  case Eco, Comfort, Frost

// You do not need this object. It lets answers that were written for an `Enumeration` compile.
object Mode:
  type Value = Mode
  def withName(name: String): Mode = valueOf(name)
