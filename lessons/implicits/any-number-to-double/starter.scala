def peak(readings: Map[String, Any]): Option[String] = {
  val numbers = readings.toList.collect { case (sensor, value: Double) => (sensor, value) }
  numbers.maxByOption(_._2).map(_._1)
}
