import scala.concurrent.Future

// A good label looks like "250 A".
def gramsOf(label: String): Int = label.takeWhile(_ != ' ').toInt

def zoneOf(label: String): Int =
  if (label.endsWith(" A")) 1
  else if (label.endsWith(" B")) 2
  else throw new NoSuchElementException("unknown zone")

def priceFor(grams: Int, zone: Int): Future[Int] =
  Future.successful(grams * zone)
