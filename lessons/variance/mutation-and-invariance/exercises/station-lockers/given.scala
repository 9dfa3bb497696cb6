class Luggage(val kilos: Int)
class Suitcase(kilos: Int) extends Luggage(kilos)
class Backpack(kilos: Int) extends Luggage(kilos)
