def classify(line: String): String = line match {
  case line.trim.isEmpty => "blank"
  case line.nonEmpty => "song"
  case null => "end"
}

println(classify("# side one"))
