import scalaz.Functor

val readings: Functor[Measured[?, String]] = new Functor[Measured[?, String]] {
  def map[A, B](reading: Measured[A, String])(f: A => B): Measured[B, String] =
    Measured(f(reading.value), reading.unit)
}
