class Reading(val station: String)
class Rainfall(station: String, val millimetres: Int) extends Reading(station)
