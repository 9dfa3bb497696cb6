def notice(dog: Option[Dog]): String =
  s"Adopt me in kennel ${dog.get.kennel.get}"
