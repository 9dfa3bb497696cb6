case class Measured[V, U](value: V, unit: U)
