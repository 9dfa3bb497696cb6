def asDates(setting: Any): Option[List[java.time.LocalDate]] = setting match {
  case items: List[?] =>
    val dates = items.collect { case date: java.time.LocalDate => date }
    if (dates.length == items.length) Some(dates) else None
  case _ => None
}

println(asDates(List("next Friday")))
