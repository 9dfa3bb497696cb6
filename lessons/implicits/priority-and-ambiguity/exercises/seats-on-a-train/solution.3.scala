class Seat[A](val area: String)

trait ThirdChoice {
  given quiet: [A <: Reader] => Seat[A] = new Seat("quiet")
}

trait SecondChoice extends ThirdChoice {
  given window: [A <: Tourist] => Seat[A] = new Seat("window")
}

object Seat extends SecondChoice {
  given door: [A <: Cyclist] => Seat[A] = new Seat("door")
}

def seatFor[A](who: A)(using seat: Seat[A]): String = seat.area

class Teacher extends Tourist with Reader
println(seatFor(new Teacher))
