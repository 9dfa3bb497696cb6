class Bot {
  private var rules = List.empty[(String => Option[Any], Any => Boolean, Any => String)]

  def on[T](parse: String => Option[T], test: T => Boolean, reply: T => String): Unit =
    rules = rules :+ ((parse, test, reply))

  def answer(message: String): List[String] =
    rules.flatMap { case (parse, test, reply) => parse(message).filter(test).map(reply) }
}

val bot = new Bot
bot.on[Int](_.toIntOption, _ > 100, n => s"$n is a lot")
bot.on[String](Some(_), _.endsWith("?"), _ => "Good question")
println(bot.answer("250"))
