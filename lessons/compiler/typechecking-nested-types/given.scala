object Geo {
  type Point = (Double, Double)
  type Route = List[Point]
}
