import slick.jdbc.H2Profile.api._

class Trains(tag: Tag) extends Table[(Int, String, Int)](tag, "trains") {
  def number = column[Int]("number")
  def goesTo = column[String]("goes_to")
  def platform = column[Int]("platform")
  def * = (number, goesTo, platform)
}

val trains = TableQuery[Trains]
