def price(age: Int, day: String): Int = (age, day) match {
  case (a, _) if a < 6    => 0
  case (_, "Mon")         => 4
  case (a, _) if a < 18   => 5
  case (_, "Sat" | "Sun") => 12
  case _                  => 9
}

println(price(3, "Mon"))
println(price(30, "Sun"))
