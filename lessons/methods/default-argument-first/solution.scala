def brew(leaf: String, minutes: Int = 3, sugars: Int = 0): String =
  s"$leaf, $minutes min, $sugars sugars"

println(brew("mint"))
println(brew("assam", 5))
println(brew("oolong", sugars = 2))
