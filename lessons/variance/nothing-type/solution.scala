sealed trait Reading[+A]
case class Measured[A](value: A) extends Reading[A]
case object Offline extends Reading[Nothing]

def giveUp(sensor: String): Nothing = throw new IllegalStateException(s"$sensor is offline")

val temperature: Reading[Double] = Offline
val windDirection: Reading[String] = Offline

def degrees(reading: Reading[Double]): Double = reading match {
  case Measured(value) => value
  case _               => giveUp("thermometer")
}
