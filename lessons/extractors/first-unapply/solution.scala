object Setting {
  def unapply(line: String): Option[(String, String)] = {
    val sign = line.indexOf('=')
    if (sign <= 0) None else Some((line.take(sign), line.drop(sign + 1)))
  }
}

def describe(line: String): String = line match {
  case Setting("volume", level) => "volume set to " + level
  case Setting(key, _) => "unknown key " + key
  case _ => "not a setting"
}
