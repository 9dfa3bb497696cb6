def help[T](using doc: Doc[T]): String = s"This is ${doc.text}."

println(help[Int])
println(help[Map])
