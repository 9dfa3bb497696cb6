def gauge(reading: Int): () => String = {
  val text = s"$reading degrees"
  () => text
}

object oven { var heat = 20 }

val display = gauge(oven.heat)
oven.heat = 180
println(display())
