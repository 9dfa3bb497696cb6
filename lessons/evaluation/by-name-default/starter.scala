var known = Map[String, Int]()

def cached(town: String)(plan: Int): Int =
  if (known.contains(town)) known(town)
  else {
    known = known.updated(town, plan)
    plan
  }

println(cached("York") { println("planning"); 210 })
println(cached("York") { println("planning"); 210 })
