trait Icon[A] {
  def symbol: String
}

object Icon {
  given forText: Icon[String] = new Icon[String] { def symbol = "T" }
}

class Folder

object Folder {
  given forFolder: Icon[Folder] = new Icon[Folder] { def symbol = "F" }
}

def iconOf[A](item: A)(using icon: Icon[A]): String = icon.symbol
