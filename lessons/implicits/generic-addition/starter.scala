def balances[T](income: List[T], spending: List[T]): List[T] =
  income.zip(spending).map { case (in, out) => in - out }
