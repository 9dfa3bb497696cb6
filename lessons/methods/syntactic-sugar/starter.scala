class Lockers(private var items: Vector[String]) {
  def get(number: Int): String = items(number)
  def put(number: Int, item: String): Unit = items = items.updated(number, item)
  def withFirst(item: String): Lockers = new Lockers(items.prepended(item))
  def isEmpty: Boolean = items.forall(item => item == "")
}

val gym = new Lockers(Vector("", ""))

gym(1) = "boots"
println(gym(1))
val longer = "towel" +: gym
println(!gym)
