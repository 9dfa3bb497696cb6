def hideResult[U](reset: Int => U): Int => Unit = reset.asInstanceOf[Int => Unit]

def hideAll[U](results: List[U]): List[Unit] = results.asInstanceOf[List[Unit]]

val resetPin: Int => String = account => s"new PIN for $account: 4711"
println(List(1, 2).map(hideResult(resetPin)))
println(hideAll(List(resetPin(3))))
