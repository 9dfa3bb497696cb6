class Playlist[A](start: List[A]) {
  private var waiting = start

  def tracks: List[A] = waiting
  def append(track: A): Unit = waiting = waiting :+ track

  def takeFirst(): Option[A] = {
    val first = waiting.headOption
    waiting = waiting.drop(1)
    first
  }
}
