object Time {
  def unapply(total: Int): Option[(Int, Int)] =
    if (total < 0 || total >= 1440) None
    else Some((total / 60, total % 60))
}

def describe(total: Int): String = total match {
  case Time(12, 0)          => "noon"
  case Time(hours, minutes) => s"$hours h $minutes min"
  case _                    => "not a time"
}

println(describe(135))
