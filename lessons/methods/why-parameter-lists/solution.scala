def excerpt[A](items: List[A])(from: Int = 0, until: Int = items.length - 1): List[A] =
  items.slice(from, until)

val planets = List("Mercury", "Venus", "Earth", "Mars")

println(excerpt(planets)(1, 3))
println(excerpt(planets)(2))
println(excerpt(planets)(until = 1))
