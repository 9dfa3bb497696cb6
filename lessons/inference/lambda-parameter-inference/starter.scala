val isLive = title => title.endsWith("(live)")

def shorterThan(limit: Int) = length => length < limit

def remixCount(playlist: Playlist): Int =
  playlist.keep(title => title.contains("remix")).size
