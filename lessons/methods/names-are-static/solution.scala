var counts: Map[String, Int] = Map()

def seen(bird: String): Int = counts.getOrElse(bird, 0)

def spot(bird: String): Unit =
  counts = counts.updated(bird, seen(bird) + 1)
