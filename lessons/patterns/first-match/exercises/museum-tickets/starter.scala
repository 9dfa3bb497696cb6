def price(age: Int, day: String): Int = (age, day) match {
  case (_, "Mon") => 4
  case _          => 9
}

println(price(3, "Mon"))
println(price(30, "Sun"))
