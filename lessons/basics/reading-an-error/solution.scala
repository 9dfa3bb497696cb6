val distance = 120.0
val hours = 1.5
val city = "Porto"

val speed: Double = distance / hours
val letters: Int = city.length

println(s"$speed km/h to $city, which has $letters letters")
