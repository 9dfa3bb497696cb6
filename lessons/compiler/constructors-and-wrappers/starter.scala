class Editor(spoiler: String) {
  class Hide extends Step {
    def run(line: String, settings: Map[String, String]): String =
      line.replace(spoiler, "***")
  }

  def clean(reviews: List[String]): List[String] =
    Cluster.launch(classOf[Hide], Map.empty, reviews)
}
