class Time(val minutes: Int)

object Time {
  val minutesPerHour = 60
  def apply(hours: Int, minutes: Int): Time = new Time(hours * minutesPerHour + minutes)
}

println(Time.minutesPerHour)
println(Time(2, 15).minutes)
