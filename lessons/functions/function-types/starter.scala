def preview(song: Song, edit: Song, describe: String): String =
  describe(edit(song))

// Define playOnce here.
