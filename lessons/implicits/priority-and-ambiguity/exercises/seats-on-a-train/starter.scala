class Seat[A](val area: String)

object Seat {
  implicit def door[A <: Cyclist]: Seat[A] = new Seat("door")
  implicit def window[A <: Tourist]: Seat[A] = new Seat("window")
  implicit def quiet[A <: Reader]: Seat[A] = new Seat("quiet")
}

def seatFor[A](who: A)(implicit seat: Seat[A]): String = seat.area

class Teacher extends Tourist with Reader
println(seatFor(new Teacher))
