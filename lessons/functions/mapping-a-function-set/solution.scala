def wingsInUse(isBooked: Int => Boolean, wingOf: Int => String): String => Boolean =
  wing => (1 to 60).exists(room => isBooked(room) && wingOf(room) == wing)

def roomsToClose(isFlooded: String => Boolean, wingOf: Int => String): Int => Boolean =
  room => isFlooded(wingOf(room))
