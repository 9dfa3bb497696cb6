sealed trait Zero
sealed trait Next[N]
type Two = Next[Next[Zero]]

class Route[N] private (val stops: List[String]) {
  def via(stop: String): Route[Next[N]] = new Route(stops :+ stop)
}
object Route { val start: Route[Zero] = new Route(Nil) }
