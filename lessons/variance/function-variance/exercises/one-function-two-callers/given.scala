class Item(val name: String)
class Book(name: String) extends Item(name)
class Toy(name: String) extends Item(name)

class Box(val label: String)
class GiftBox(label: String) extends Box(label) {
  def ribbon: String = "red"
}

def post(pack: Book => Box): String = pack(new Book("atlas")).label

def giveAway(pack: Toy => GiftBox): String =
  pack(new Toy("kite")).ribbon
