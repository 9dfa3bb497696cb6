// Define fare here.

println(fare(10, 3))
println(fare(10))
