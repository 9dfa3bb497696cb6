class Food(val daysLeft: Int)
class Cheese(daysLeft: Int, val origin: String) extends Food(daysLeft)
class Bread(daysLeft: Int, val slices: Int) extends Food(daysLeft)
