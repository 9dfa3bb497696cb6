def location(path: String): String = {
  val Array(department, shelf) = path.split("/")
  s"shelf $shelf in $department"
}

println(location("tools/saws"))
