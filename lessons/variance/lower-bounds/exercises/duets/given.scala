class Musician(val name: String)
class Singer(name: String, val voice: String) extends Musician(name)
class Drummer(name: String) extends Musician(name)
