def balances[T](income: List[T], spending: List[T])(using num: Numeric[T]): List[T] =
  income
    .zipAll(spending, num.zero, num.zero)
    .map { case (in, out) => num.minus(in, out) }
    .scanLeft(num.zero)(num.plus)
    .tail
