object Time

def describe(total: Int): String = total match {
  case Time(12, 0)          => "noon"
  case Time(hours, minutes) => s"$hours h $minutes min"
  case _                    => "not a time"
}

println(describe(135))
