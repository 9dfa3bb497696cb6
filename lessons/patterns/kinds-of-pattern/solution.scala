val Seconds = "([0-9]+)s".r

def millis(setting: Any): Long = setting match {
  case n: Int => n.toLong
  case n: Long => n
  case "off" => 0
  case text: String =>
    text match {
      case Seconds(digits) => digits.toLong * 1000
      case _ => -1
    }
  case _ => -1
}

println(millis("30s"))
