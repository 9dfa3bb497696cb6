case class Season(discount: Int)

object Inn {
  def rates(implicit season: Season): Map[String, Int] =
    Map("single" -> (60 - season.discount), "double" -> (90 - season.discount))
}
