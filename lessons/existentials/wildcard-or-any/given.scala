class Gauge[A](val name: String, var reading: A)
