import scala.util.parsing.combinator.RegexParsers

object Pages extends RegexParsers {
  val number: Parser[Int] = "[0-9]{1,4}".r ^^ (_.toInt)
  val ends: Parser[(Int, Int)] = (number <~ "-") ~ number ^^ { case from ~ to => (from, to) }

  val range: Parser[List[Int]] = ends.into { case (first, last) =>
    if (first > last) failure(s"$first comes after $last")
    else success((first to last).toList)
  }
}
