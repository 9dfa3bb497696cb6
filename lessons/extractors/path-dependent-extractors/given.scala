import scala.util.parsing.combinator.RegexParsers

class Clock extends RegexParsers {
  val hour: Parser[Int] = "[0-9]{1,2}".r ^^ (_.toInt) | failure("no hour")
  val checked: Parser[Int] = hour.into(h => if (h < 24) success(h) else err("too late"))
  def read(text: String): ParseResult[Int] = parseAll(checked, text)
}
