class Train[A](tanks: List[Tank[A]]) {
  def gather(): Unit = tanks.tail.foreach(tank => Pump.pour(tank, tanks.head))
}

def gatherAll(trains: List[Train[?]]): Unit = trains.foreach(_.gather())
