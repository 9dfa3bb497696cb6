def report(leg: Int, distance: Int): String = s"leg $leg: $distance km"

def tripMeter(): Int => String = {
  var leg = 0
  var total = 0
  leg += 1
  report(leg, _)
}

println(List(5, 3).map(tripMeter()))
