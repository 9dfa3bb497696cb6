trait Trip {
  def price: Int
  def bags: Int = 1
}

class Bus extends Trip {
  def price: Int = 3
}

class Flight(hours: Int) extends Trip {
  def price: Int = hours * 50
  override def bags: Int = 2
}

def total(trips: List[Trip]): Int = trips.map(_.price).sum

println(total(List(new Bus, new Flight(2))))
