class Thermostat {
  var pin = "0000"

  def target(command: List[String]): Int = command match {
    case List("mode", Mode.Eco.toString)     => 16
    case List("mode", Mode.Comfort.toString) => 21
    case List("mode", Mode.Frost.toString)   => 7
    case List("reset", `pin`)                => 18
    case _                                   => -1
  }
}

println(new Thermostat().target(List("mode", "Eco")))
