package tutor

/** Returns the first result of `attempt`, and does not try the later items. */
object firstOf {
  def apply[A, B](items: List[A])(attempt: A => Option[B]): Option[B] =
    items.iterator.map(attempt).collectFirst { case Some(found) => found }
}

/** Returns the item of a list that has exactly one. */
object onlyOf {
  def apply[A](items: List[A]): Option[A] = if (items.lengthCompare(1) == 0) items.headOption else None
}
