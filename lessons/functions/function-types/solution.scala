def preview(song: Song, edit: Song => Song, describe: Song => String): String =
  describe(edit(song))

val playOnce: Song => Song = song => song.copy(plays = song.plays + 1)
