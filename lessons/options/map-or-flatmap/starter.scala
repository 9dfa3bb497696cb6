import scala.concurrent.Future
import scala.concurrent.ExecutionContext.Implicits.global

def buy(shop: Shop, item: String): Future[String] =
  for (pence <- shop.priceOf(item)) yield shop.charge(pence)

def buyAndEmail(shop: Shop, item: String): Future[Unit] =
  buy(shop, item).map(receipt => shop.email(receipt))
