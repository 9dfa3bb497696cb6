class Train(tanks: List[Tank[?]]) {
  def gather(): Unit = tanks.tail.foreach(tank => Pump.pour(tank, tanks.head))
}

def gatherAll(trains: List[Train]): Unit = trains.foreach(_.gather())
