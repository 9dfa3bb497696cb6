object / {
  def unapply(path: String): Option[(String, String)] = {
    val cut = path.lastIndexOf('/')
    if (cut < 0) None else Some((path.take(cut), path.drop(cut + 1)))
  }
}

def locate(file: String): String = file match {
  case "home" / user / name => s"$name belongs to $user"
  case _ / name => s"$name is shared"
  case _ => "no folder"
}
