class Bus {
  def price: Int = 3
}

class Flight(hours: Int) {
  def price: Int = hours * 50
}

def total(trips: List[Bus]): Int = trips.map(_.price).sum

println(total(List(new Bus, new Flight(2))))
