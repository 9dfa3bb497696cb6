trait Icon[A] {
  def symbol: String
}

class Folder

object Defaults {
  implicit val forText: Icon[String] = new Icon[String] { def symbol = "T" }
  implicit val forFolder: Icon[Folder] = new Icon[Folder] { def symbol = "F" }
}

def iconOf[A](item: A)(implicit icon: Icon[A]): String = icon.symbol
