def postage(grams: Int): Int = {
  if (grams <= 100) 2
  else if (grams <= 500) 4
  else 9
}

println(postage(250))
