def seconds(text: String): Option[Int] =
  text.split(":").toList.map(field => field.toIntOption) match {
    case List(Some(minutes), Some(rest)) => Some(minutes * 60 + rest)
    case _                               => None
  }
