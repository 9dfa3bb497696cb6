class Question(val answer: String) {
  var skipWord = "skip"

  def mark(reply: String): Int = reply match {
    case this.answer                        => 2
    case text if text == answer.toUpperCase => 1
    case text if text == skipWord           => 0
    case _                                  => -1
  }
}

println(new Question("Lima").mark("LIMA"))
