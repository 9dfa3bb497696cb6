def clamp(low: Int, high: Int)(value: Int): Int =
  if (value < low) low else if (value > high) high else value

println(List(-5, 40, 120).map(clamp(0, 100)))
