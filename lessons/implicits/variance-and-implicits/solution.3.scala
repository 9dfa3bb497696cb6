trait Toll[A] {
  def coins(traveller: A): Int
}

object Toll {
  given vehicles: [V <: Vehicle] => Toll[V] = vehicle => vehicle.wheels
  given ambulances: Toll[Ambulance] = _ => 0
}

def charge[A](traveller: A)(using toll: Toll[A]): Int = toll.coins(traveller)

println(charge(new Car))
