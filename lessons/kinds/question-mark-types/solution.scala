import scalaz.Functor

type Reading[A] = Measured[A, String]

val readings: Functor[Reading] = new Functor[Reading] {
  def map[A, B](reading: Measured[A, String])(f: A => B): Measured[B, String] =
    Measured(f(reading.value), reading.unit)
}
