class Thermostat {
  var pin = "0000"

  def target(command: List[String]): Int = command match {
    case List("mode", name) =>
      Mode.values.find(_.toString == name) match {
        case Some(Mode.Eco)     => 16
        case Some(Mode.Comfort) => 21
        case Some(Mode.Frost)   => 7
        case _                  => -1
      }
    case List("reset", code) if code == pin => 18
    case _ => -1
  }
}

println(new Thermostat().target(List("mode", "Eco")))
