def hottest(readings: List[Int]) {
  readings.max
}

def spread(readings: List[Int]) = {
  val gap = readings.max - readings.min
}

def announce(readings: List[Int]) {
  println(s"High: ${hottest(readings)}")
}
