def hideResult[U](reset: Int => U): Int => Unit = account => { reset(account); () }

def hideAll[U](results: List[U]): List[Unit] = results.map(_ => ())

val resetPin: Int => String = account => s"new PIN for $account: 4711"
println(List(1, 2).map(hideResult(resetPin)))
println(hideAll(List(resetPin(3))))
