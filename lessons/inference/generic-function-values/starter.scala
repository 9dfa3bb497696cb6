val newest = (posts: List[Any]) => posts.lastOption

val unread = (posts: List[String]) => posts.size

val headline: Option[String] = newest(List("Rain due", "Sun at last"))
