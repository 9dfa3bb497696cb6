def shorterThan[A <: Recording](limit: Int, all: List[A]): List[A] =
  all.filter(item => item.seconds < limit)

val songs = List(new Song(150, "Nina"), new Song(420, "Fela"))

println(shorterThan(200, songs).map(song => song.singer))
