case class Parcel(town: String, kilos: Int)
