final case class Dog(chip: Option[Long], owner: Option[String], kennel: Option[Int])
