class Kiln(val freeShelf: Int) {
  var steps: List[String] = Nil
  def note(step: String): Unit = steps = steps :+ step

  def glaze(pot: String): Unit = note(s"glaze $pot")
  def check(): Unit = note("check")
  def load(pot: String, shelf: Int): Unit = note(s"load $pot on $shelf")
}

def withKilnHot(kiln: Kiln)(work: Int => Unit): Unit = {
  kiln.note("heat")
  work(kiln.freeShelf)
  kiln.note("cool")
}
