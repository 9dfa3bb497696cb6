def play(song: String): String =
  s"$song at ${summon[Volume].level}"

def bedtime: String =
  import Night.*
  play(song)

def alarm: String = play("Bells")
