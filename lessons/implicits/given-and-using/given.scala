case class Paper(var name: String)
case class Ink(var colour: String)

object Office:
  given Paper = Paper("A4")
  given Ink = Ink("black")

object Studio:
  given Paper = Paper("A2")
  given Ink = Ink("sepia")
