import scala.util.parsing.combinator.RegexParsers

class Amounts(unit: String) extends RegexParsers {
  val amount: Parser[Int] = ("[0-9]+".r <~ unit) ^^ (digits => digits.toInt)

  def read(text: String): ParseResult[Int] = parseAll(amount, text)
}

val grams = new Amounts("g")
val spoons = new Amounts("tsp")
