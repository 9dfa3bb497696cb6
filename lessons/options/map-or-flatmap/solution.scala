import scala.concurrent.Future
import scala.concurrent.ExecutionContext.Implicits.global

def buy(shop: Shop, item: String): Future[String] =
  for {
    pence   <- shop.priceOf(item)
    receipt <- shop.charge(pence)
  } yield receipt

def buyAndEmail(shop: Shop, item: String): Future[Unit] =
  buy(shop, item).flatMap(receipt => shop.email(receipt))
