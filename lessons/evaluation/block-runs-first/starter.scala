def fire(kiln: Kiln, pot: String): Unit = {
  withKilnHot(kiln) {
    kiln.glaze(pot)
    kiln.check()
    kiln.load(pot, _)
  }
}

val small = new Kiln(freeShelf = 2)
fire(small, "mug")
small.steps.foreach(println)
