import scala.concurrent.Future
import scala.concurrent.ExecutionContext.Implicits.global

def track(depot: Depot, order: Int): Future[String] =
  depot.parcelFor(order).flatMap {
    case None => Future.successful("not packed")
    case Some(parcel) =>
      depot.townOf(parcel).map(_.fold(s"$parcel is on its way")(town => s"$parcel is in $town"))
  }
