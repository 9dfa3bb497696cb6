class History[A](val versions: List[A]) {
  def save[A](version: A): History[A] = new History[A](version :: versions)

  def has[A](version: A): Boolean = versions.exists(_ == version)

  def convert[A](change: A => A): History[A] = new History(versions.map(change))
}
