import scala.language.existentials

trait Sensor[R] { def read(): R forSome { type R } }

class Snapshot {
  def valueOf[R](sensor: Sensor[R]): R forSome { type R } = sensor.read()
}
