type Set = String => Boolean

val invited: Set = Set("Ada", "Bo", "Cy")

def admitted(queue: List[String], mayEnter: Set): List[String] =
  queue.filter(mayEnter)

def chairsFor(guests: Set): Int =
  guests.size + 1
