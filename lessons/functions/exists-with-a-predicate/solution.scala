def noneAre[A](items: List[A])(check: A => Boolean): Boolean =
  !items.exists(check)
