import scala.concurrent.Future
import scala.concurrent.ExecutionContext.Implicits.global

def postage(label: String): Future[String] = for {
  grams <- Future(gramsOf(label))
  zone = zoneOf(label)
  cents <- priceFor(grams, zone)
} yield s"$grams g: $cents cents"
