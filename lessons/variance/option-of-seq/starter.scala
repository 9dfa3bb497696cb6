import scala.collection.immutable

def headcount(guests: Option[immutable.Seq[String]]): Int =
  guests.fold(0)(_.size)

def invite(guests: Option[collection.Seq[String]]): Invitation =
  Invitation(guests)
