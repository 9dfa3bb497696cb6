trait Sensor[R] { def read(): Any }

class Snapshot {
  def valueOf[R](sensor: Sensor[R]): Any = sensor.read()
}
