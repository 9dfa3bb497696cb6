def postage(quote: Option[Int], estimate: () => Int) =
  quote.getOrElse(estimate)

val forTwoParcels = postage(None, () => 6) * 2
println(forTwoParcels)
