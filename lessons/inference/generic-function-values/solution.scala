trait Pick {
  def apply[A](posts: List[A]): Option[A]
}

val newest: Pick = new Pick {
  def apply[A](posts: List[A]): Option[A] = posts.lastOption
}

val unread = (posts: List[Any]) => posts.size

val headline: Option[String] = newest(List("Rain due", "Sun at last"))
