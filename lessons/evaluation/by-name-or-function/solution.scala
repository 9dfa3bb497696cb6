def gauge(reading: => Int): () => String =
  () => s"$reading degrees"

object oven { var heat = 20 }

val display = gauge(oven.heat)
oven.heat = 180
println(display())
