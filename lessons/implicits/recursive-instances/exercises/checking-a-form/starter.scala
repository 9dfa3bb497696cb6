val order = List(("tea", 2), ("", 1))
println(isValid(order))
