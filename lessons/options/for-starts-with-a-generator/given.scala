import scala.concurrent.Future

/** Throws unless the ticket looks like "Paris-Lyon". */
def destinationOf(ticket: String): String = ticket.split("-")(1)

def platformFor(town: String): Future[Int] = Future.successful(town.length)
