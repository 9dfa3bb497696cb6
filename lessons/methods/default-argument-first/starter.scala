def brew(minutes: Int = 3, sugars: Int = 0, leaf: String): String =
  s"$leaf, $minutes min, $sugars sugars"

println(brew("mint"))
println(brew("assam", 5))
println(brew("oolong", 2))
