trait Sensor[R] { def read(): R }

class Snapshot {
  private val readings = scala.collection.mutable.Map.empty[Sensor[?], Any]

  def valueOf[R](sensor: Sensor[R]): R =
    readings.getOrElseUpdate(sensor, sensor.read()).asInstanceOf[R]
}
