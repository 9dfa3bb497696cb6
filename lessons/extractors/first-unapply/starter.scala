object Setting

def describe(line: String): String = line match {
  case Setting("volume", level) => "volume set to " + level
  case Setting(key, _) => "unknown key " + key
  case _ => "not a setting"
}
