def fire(kiln: Kiln, pot: String): Unit = {
  kiln.glaze(pot)
  withKilnHot(kiln) { shelf =>
    kiln.check()
    kiln.load(pot, shelf)
  }
}

val small = new Kiln(freeShelf = 2)
fire(small, "mug")
small.steps.foreach(println)
