trait Icon[A] {
  def symbol: String
}

object Icon {
  implicit val forText: Icon[String] = new Icon[String] { def symbol = "T" }
}

class Folder

object Folder {
  implicit val forFolder: Icon[Folder] = new Icon[Folder] { def symbol = "F" }
}

def iconOf[A](item: A)(implicit icon: Icon[A]): String = icon.symbol
