class Bus {
  def sign: String = s"To $town"
}

def headcount(classes: List[(String, Int)]): List[String] =
  for ((form, _) <- classes) yield s"$form: $pupils"

def status(stops: List[String]): String = stops match {
  case _ :: _ => s"$stop is next of ${route.length}"
  case Nil => "Terminus"
}
