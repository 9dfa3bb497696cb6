class Seat[A](val area: String)

object Seat {
  given door: [A <: Cyclist] => Seat[A] = new Seat("door")
  given window: [A <: Tourist] => Seat[A] = new Seat("window")
  given quiet: [A <: Reader] => Seat[A] = new Seat("quiet")
}

def seatFor[A](who: A)(using seat: Seat[A]): String = seat.area

class Teacher extends Tourist with Reader
println(seatFor(new Teacher))
