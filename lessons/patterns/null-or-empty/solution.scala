def classify(line: String): String = line match {
  case null => "end"
  case text if text.trim.isEmpty => "blank"
  case text if text.startsWith("#") => "comment"
  case _ => "song"
}

println(classify("# side one"))
