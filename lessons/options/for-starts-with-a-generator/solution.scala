import scala.concurrent.Future
import scala.concurrent.ExecutionContext.Implicits.global

def directions(ticket: String): Future[String] = for {
  town     <- Future(destinationOf(ticket))
  platform <- platformFor(town)
} yield s"$town: platform $platform"
