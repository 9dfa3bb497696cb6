class Rule[T](parse: String => Option[T], test: T => Boolean, reply: T => String) {
  def answer(message: String): Option[String] = parse(message).filter(test).map(reply)
}

class Bot {
  private var rules = List.empty[Rule[?]]

  def on[T](parse: String => Option[T], test: T => Boolean, reply: T => String): Unit =
    rules = rules :+ new Rule(parse, test, reply)

  def answer(message: String): List[String] =
    rules.flatMap(_.answer(message))
}

val bot = new Bot
bot.on[Int](_.toIntOption, _ > 100, n => s"$n is a lot")
bot.on[String](Some(_), _.endsWith("?"), _ => "Good question")
println(bot.answer("250"))
