class Bus(town: String) {
  def sign: String = s"To $town"
}

def headcount(classes: List[(String, Int)]): List[String] =
  for ((form, pupils) <- classes) yield s"$form: $pupils"

def status(stops: List[String]): String = stops match {
  case route @ (stop :: _) => s"$stop is next of ${route.length}"
  case Nil => "Terminus"
}
