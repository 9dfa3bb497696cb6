def shorterThan(limit: Int, all: List[Recording]): List[Recording] =
  all.filter(item => item.seconds < limit)

val songs = List(new Song(150, "Nina"), new Song(420, "Fela"))

println(shorterThan(200, songs).map(song => song.singer))
