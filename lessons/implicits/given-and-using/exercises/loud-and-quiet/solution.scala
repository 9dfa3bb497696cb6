def play(song: String)(using Volume): String =
  s"$song at ${summon[Volume].level}"

def bedtime: String =
  import Night.{*, given}
  play(song)

def alarm: String = play("Bells")(using Volume(9))
