def wingsInUse(isBooked: Int => Boolean, wingOf: Int => String): String => Boolean =
  ???

def roomsToClose(isFlooded: String => Boolean, wingOf: Int => String): Int => Boolean =
  ???
