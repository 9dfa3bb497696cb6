def skipAll(playlists: List[Playlist[?]]): Unit =
  for (playlist <- playlists) {
    val first: Option[Any] = playlist.takeFirst()
    first.foreach(track => playlist.append(track))
  }
