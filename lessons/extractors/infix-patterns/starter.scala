object / {
}

def locate(file: String): String = file match {
  case "home" / user / name => s"$name belongs to $user"
  case _ / name => s"$name is shared"
  case _ => "no folder"
}
