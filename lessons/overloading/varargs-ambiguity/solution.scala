object Guests {
  def announce(): String = "nobody is here"
  def announce(guest: Any): String = s"$guest is here"
  def announce(first: Any, second: Any): String = s"$first and $second are here"
  def announce(first: Any, second: Any, third: Any, others: Any*): String =
    s"$first and ${others.length + 2} others are here"
}

println(Guests.announce("Mia"))
println(Guests.announce("Mia", "Leo"))
