def understood(results: List[Amounts#ParseResult[Int]]): Int =
  results.count(result => result.successful)

def firstGood(parser: Amounts)(
    first: parser.ParseResult[Int],
    second: parser.ParseResult[Int]
): parser.ParseResult[Int] =
  if (first.successful) first else second
