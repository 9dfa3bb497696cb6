class Seat[A](val area: String)

trait ThirdChoice {
  implicit def quiet[A <: Reader]: Seat[A] = new Seat("quiet")
}

trait SecondChoice extends ThirdChoice {
  implicit def window[A <: Tourist]: Seat[A] = new Seat("window")
}

object Seat extends SecondChoice {
  implicit def door[A <: Cyclist]: Seat[A] = new Seat("door")
}

def seatFor[A](who: A)(implicit seat: Seat[A]): String = seat.area

class Teacher extends Tourist with Reader
println(seatFor(new Teacher))
