val isLive = (title: String) => title.endsWith("(live)")

def shorterThan(limit: Int): Int => Boolean = length => length < limit

def remixCount(playlist: Playlist): Int =
  playlist.keep((title: String) => title.contains("remix")).size
