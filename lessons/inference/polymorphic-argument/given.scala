final case class Results(runners: List[String], seconds: List[Int])
