trait Step {
  def run(line: String, settings: Map[String, String]): String
}

// A stand-in for a cluster: it is sent a class and some settings, never an object.
object Cluster {
  var lastOutput: List[String] = Nil

  def launch[S <: Step](step: Class[S], settings: Map[String, String], lines: List[String]): List[String] = {
    val instance = step.getDeclaredConstructor().newInstance()
    lastOutput = lines.map(line => instance.run(line, settings))
    lastOutput
  }
}
