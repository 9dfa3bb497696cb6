case class Song(title: String, plays: Int)
