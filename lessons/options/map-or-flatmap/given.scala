import scala.concurrent.Future

trait Shop {
  def priceOf(item: String): Future[Int]
  def charge(pence: Int): Future[String]
  def email(receipt: String): Future[Unit]
}
