def headcount(guests: Option[collection.Seq[String]]): Int =
  guests.fold(0)(_.size)

def invite(guests: Option[collection.Seq[String]]): Invitation =
  Invitation(guests.map(_.toList))
