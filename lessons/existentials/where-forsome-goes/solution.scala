def skip[A](playlist: Playlist[A]): Unit = {
  val first: Option[A] = playlist.takeFirst()
  first.foreach(track => playlist.append(track))
}

def skipAll(playlists: List[Playlist[?]]): Unit =
  for (playlist <- playlists) skip(playlist)
