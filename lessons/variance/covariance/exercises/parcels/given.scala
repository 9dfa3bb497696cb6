class Item(val grams: Int)
class Book(val title: String) extends Item(300)
class Lamp extends Item(900)
