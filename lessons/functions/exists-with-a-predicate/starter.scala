def noneAre(check: String => Boolean, items: List[String]): Boolean = {
  for (item <- items) if (check(item)) return false
  true
}
