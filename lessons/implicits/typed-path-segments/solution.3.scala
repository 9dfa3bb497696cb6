extension (prompt: Prompt[String]) {
  def expecting[T](using reply: Reply[T]): Prompt[T] = prompt.refine(reply.understand)
}

given stars: Reply[Stars] =
  text => text.toIntOption.filter(n => n >= 1 && n <= 5).map(n => Stars(n))

val rating: Prompt[Stars] = Line.expecting[Stars]

println(rating.ask("great", "11", "4"))
