class Question(val answer: String) {
  var skipWord = "skip"

  def mark(reply: String): Int = reply match {
    case this.answer        => 2
    case answer.toUpperCase => 1
    case this.skipWord      => 0
    case _                  => -1
  }
}

println(new Question("Lima").mark("LIMA"))
