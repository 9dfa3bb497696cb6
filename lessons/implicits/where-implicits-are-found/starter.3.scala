trait Icon[A] {
  def symbol: String
}

class Folder

object Defaults {
  given forText: Icon[String] = new Icon[String] { def symbol = "T" }
  given forFolder: Icon[Folder] = new Icon[Folder] { def symbol = "F" }
}

def iconOf[A](item: A)(using icon: Icon[A]): String = icon.symbol
