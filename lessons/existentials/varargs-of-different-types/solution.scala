case class Trial[A, B](inputs: List[A], outputs: List[B])

def measure[A, B](samples: List[A], test: A => B): Trial[A, B] =
  Trial(samples, samples.map(test))

val trial = measure(List("oak", "birch"), (tree: String) => tree.length)
println(trial.outputs.sum)
