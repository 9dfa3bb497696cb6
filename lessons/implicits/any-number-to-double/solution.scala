def peak(readings: Map[String, Any]): Option[String] = {
  val numbers = readings.toList.collect { case (sensor, value: Number) => (sensor, value.doubleValue) }
  numbers.maxByOption(_._2).map(_._1)
}
