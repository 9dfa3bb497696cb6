final case class Band(singer: Option[String], guitars: List[String], drummer: Option[String])
