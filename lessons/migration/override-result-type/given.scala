class Drink(val name: String)
class Coffee(val shots: Int) extends Drink("coffee")
class Tea(leaf: String) extends Drink(leaf + " tea")

trait Machine { def brew: Drink }
