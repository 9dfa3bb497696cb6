def understood(results: List[grams.ParseResult[Int]]): Int =
  results.count(result => result.successful)

def firstGood(parser: Amounts)(
    first: grams.ParseResult[Int],
    second: grams.ParseResult[Int]
): grams.ParseResult[Int] =
  if (first.successful) first else second
