class Hide extends Step {
  def run(line: String, settings: Map[String, String]): String =
    line.replace(settings("spoiler"), "***")
}

class Editor(spoiler: String) {
  def clean(reviews: List[String]): List[String] =
    Cluster.launch(classOf[Hide], Map("spoiler" -> spoiler), reviews)
}
