def fare(km: Int, perKm: Int = 2): Int = {
  val price = km * perKm
  if (price < 5) 5 else price
}

println(fare(10, 3))
println(fare(10))
