type DoorRule = String => Boolean

val invited: Set[String] = Set("Ada", "Bo", "Cy")

def admitted(queue: List[String], mayEnter: DoorRule): List[String] =
  queue.filter(mayEnter)

def chairsFor(guests: Set[String]): Int =
  guests.size + 1
