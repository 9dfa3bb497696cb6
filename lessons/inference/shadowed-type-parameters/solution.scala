class History[A](val versions: List[A]) {
  def save(version: A): History[A] = new History[A](version :: versions)

  def has(version: A): Boolean = versions.exists(_ == version)

  def convert[B](change: A => B): History[B] = new History(versions.map(change))
}
