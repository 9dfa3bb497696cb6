def hottest(readings: List[Int]): Int = {
  readings.max
}

def spread(readings: List[Int]): Int = {
  val gap = readings.max - readings.min
  gap
}

def announce(readings: List[Int]): Unit = {
  println(s"High: ${hottest(readings)}")
}
