var robins = 0
var wrens = 0

def seen(bird: String): Int =
  if (bird == "robin") robins else if (bird == "wren") wrens else 0

def spot(bird: String): Unit =
  if (bird == "robin") robins += 1 else if (bird == "wren") wrens += 1
