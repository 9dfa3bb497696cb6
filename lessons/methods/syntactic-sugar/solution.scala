class Lockers(private var items: Vector[String]) {
  def apply(number: Int): String = items(number)
  def update(number: Int, item: String): Unit = items = items.updated(number, item)
  def +:(item: String): Lockers = new Lockers(items.prepended(item))
  def unary_! : Boolean = items.forall(item => item == "")
}

val gym = new Lockers(Vector("", ""))

gym(1) = "boots"
println(gym(1))
val longer = "towel" +: gym
println(!gym)
