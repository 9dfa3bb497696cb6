class Recording(val seconds: Int)
class Song(seconds: Int, val singer: String) extends Recording(seconds)
