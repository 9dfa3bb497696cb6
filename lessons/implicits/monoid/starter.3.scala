given strictest: Monoid[Limit] = new Monoid[Limit] {
  def empty = Limit(0)
  def combine(x: Limit, y: Limit) = x
}

def summarise[A](roads: List[String], measure: String => A): A =
  roads.map(measure).head
