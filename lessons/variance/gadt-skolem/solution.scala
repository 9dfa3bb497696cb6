sealed trait Setting[A] { def name: String }
case class Locked[A](name: String, value: A) extends Setting[A]
case class Limited[A](name: String, limit: A => A) extends Setting[A]

def choose[A](setting: Setting[A], wanted: A): A = setting match {
  case Locked(_, value)  => value
  case Limited(_, limit) => limit(wanted)
}

def menu(settings: List[Setting[?]]): String =
  settings.map(_.name).mkString(", ")
