case class Volume(level: Int)
case class Equaliser(adjust: Int => Int)
