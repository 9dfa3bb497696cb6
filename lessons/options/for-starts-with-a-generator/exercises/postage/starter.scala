import scala.concurrent.Future
import scala.concurrent.ExecutionContext.Implicits.global

def postage(label: String): Future[String] = {
  val grams = gramsOf(label)
  for {
    zone  <- Future.successful(zoneOf(label))
    cents <- priceFor(grams, zone)
  } yield s"$grams g: $cents cents"
}
