object Comment

object Steps

"12" match {
  case Comment() => println("a comment")
  case Steps(n)  => println(s"$n steps")
  case _         => println("something else")
}
