given strictest: Monoid[Limit] = new Monoid[Limit] {
  def empty = Limit(Int.MaxValue)
  def combine(x: Limit, y: Limit) = Limit(x.kmPerHour.min(y.kmPerHour))
}

def summarise[A](roads: List[String], measure: String => A)(using monoid: Monoid[A]): A =
  roads.map(measure).foldLeft(monoid.empty)(monoid.combine)
