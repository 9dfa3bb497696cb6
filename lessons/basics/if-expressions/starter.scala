def postage(grams: Int): Int = {
  if (grams <= 100) 2
}

println(postage(250))
