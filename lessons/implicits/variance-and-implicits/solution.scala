trait Toll[A] {
  def coins(traveller: A): Int
}

object Toll {
  implicit def vehicles[V <: Vehicle]: Toll[V] = vehicle => vehicle.wheels
  implicit val ambulances: Toll[Ambulance] = _ => 0
}

def charge[A](traveller: A)(implicit toll: Toll[A]): Int = toll.coins(traveller)

println(charge(new Car))
