case class Volume(level: Int)

object Night:
  val song = "Moon"
  given Volume = Volume(2)
