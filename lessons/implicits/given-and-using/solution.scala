def job(title: String)(using Paper, Ink): String =
  s"$title on ${summon[Paper].name} in ${summon[Ink].colour}"

def poster: String =
  import Office.given Ink
  import Studio.given Paper
  job("Poster")
