def location(path: String): String = path.split("/", -1) match {
  case Array(department, "", _*)    => s"no shelf yet in $department"
  case Array(department, shelf, _*) => s"shelf $shelf in $department"
  case _                            => s"somewhere in $path"
}

println(location("tools/saws/hand/S-14"))
