import scala.util.parsing.combinator.RegexParsers

object Pages extends RegexParsers {
  val number: Parser[Int] = "[0-9]{1,4}".r ^^ (_.toInt)
  val ends: Parser[(Int, Int)] = (number <~ "-") ~ number ^^ { case from ~ to => (from, to) }

  val range: Parser[List[Int]] = ends ^^ { case (first, last) =>
    if (first > last) sys.error(s"$first comes after $last")
    (first to last).toList
  }
}
