def notice(dog: Option[Dog]): String = dog match {
  case Some(Dog(Some(_), None, Some(kennel))) => s"Adopt me in kennel $kennel"
  case _                                      => "Ask at the desk"
}
