class Playlist(titles: List[String], seconds: List[Int]) {
  def keep(test: String => Boolean): List[String] = titles.filter(test)
  def keep(test: Int => Boolean): Vector[Int] = seconds.filter(test).toVector
}
