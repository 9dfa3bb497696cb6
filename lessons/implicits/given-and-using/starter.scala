def job(title: String): String =
  s"$title on ${summon[Paper].name} in ${summon[Ink].colour}"

def poster: String =
  import Office.*
  import Studio.*
  job("Poster")
