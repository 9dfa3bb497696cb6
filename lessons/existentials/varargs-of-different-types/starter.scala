class Trial(series: (String, List[?])*) {
  def apply(name: String): List[Any] = series.toMap.apply(name)
}

def measure[A, B](samples: List[A], test: A => B): Trial =
  new Trial("inputs" -> samples, "outputs" -> samples.map(test))

val trial = measure(List("oak", "birch"), (tree: String) => tree.length)
println(trial("outputs"))
