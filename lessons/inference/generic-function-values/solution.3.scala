val newest = [A] => (posts: List[A]) => posts.lastOption

val unread = (posts: List[Any]) => posts.size

val headline: Option[String] = newest(List("Rain due", "Sun at last"))
