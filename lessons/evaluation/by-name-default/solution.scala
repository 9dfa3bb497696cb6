var known = Map[String, Int]()

def cached(town: String)(plan: => Int): Int =
  if (known.contains(town)) known(town)
  else {
    val distance = plan
    known = known.updated(town, distance)
    distance
  }

println(cached("York") { println("planning"); 210 })
println(cached("York") { println("planning"); 210 })
