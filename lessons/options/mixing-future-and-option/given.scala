import scala.concurrent.Future

trait Depot {
  def parcelFor(order: Int): Future[Option[String]]
  def townOf(parcel: String): Future[Option[String]]
}
