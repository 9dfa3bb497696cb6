class Athlete(val name: String, val points: Int)
class Runner(name: String, points: Int) extends Athlete(name, points)
class Swimmer(name: String, points: Int) extends Athlete(name, points)

trait Judge[-A] {
  def score(entrant: A): Int
}

object Judge {
  given ofAthletes: Judge[Athlete] = athlete => athlete.points
}
