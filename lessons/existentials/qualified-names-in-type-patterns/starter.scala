def asDates(setting: Any): Option[List[java.time.LocalDate]] = setting match {
  case dates: List[java.time.LocalDate] => Some(dates)
  case _                                => None
}

println(asDates(List("next Friday")))
