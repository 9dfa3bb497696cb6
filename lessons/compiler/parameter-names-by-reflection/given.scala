case class Planet(name: String, moons: Int, mass: Double)
