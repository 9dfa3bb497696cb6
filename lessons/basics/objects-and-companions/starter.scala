class Time(val minutes: Int) {
  val minutesPerHour = 60
}

println(Time.minutesPerHour)
println(Time(2, 15).minutes)
