final case class Invitation(guests: Option[scala.collection.immutable.Seq[String]])
