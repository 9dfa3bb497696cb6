trait View[+A] { def content: A }

class Locker[A](var content: A) extends View[A]

def weigh(locker: View[Luggage]): Int = locker.content.kilos

val mine: Locker[Suitcase] = new Locker(new Suitcase(18))
println(weigh(mine))
