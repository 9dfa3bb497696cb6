class Radio {
  var station: String = "off"
  var volume: Int = 0
}

class Knob[A](set: A => Unit) {
  def turnTo(position: A): Unit = set(position)
}

def knob[A](set: A => Unit): Knob[A] = new Knob(set)
