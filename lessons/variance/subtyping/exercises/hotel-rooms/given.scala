class Room(val area: Int)
class Bedroom(area: Int, val beds: Int) extends Room(area)

def guests(room: Bedroom): Int = room.beds * 2
