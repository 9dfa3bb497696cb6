def report(leg: Int, distance: Int): String = s"leg $leg: $distance km"

def tripMeter(): Int => String = {
  var leg = 0
  var total = 0
  (length: Int) => {
    leg += 1
    total += length
    report(leg, total)
  }
}

println(List(5, 3).map(tripMeter()))
