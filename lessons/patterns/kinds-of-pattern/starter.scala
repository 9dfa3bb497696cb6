def millis(setting: Any): Long = setting match {
  case n: Int => n.toLong
  case _      => -1
}

println(millis("30s"))
