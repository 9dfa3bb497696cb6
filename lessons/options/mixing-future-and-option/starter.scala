import scala.concurrent.Future
import scala.concurrent.ExecutionContext.Implicits.global

def track(depot: Depot, order: Int): Future[String] = for {
  maybeParcel <- depot.parcelFor(order)
  parcel      <- maybeParcel
  maybeTown   <- depot.townOf(parcel)
  town        <- maybeTown
} yield s"$parcel is in $town"
