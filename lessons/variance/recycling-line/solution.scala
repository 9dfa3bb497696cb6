trait Source[+A] {
  def load(): List[A]
}

trait Sink[-A] {
  def put(item: A): Unit
}

def move[A](from: Source[A], to: Sink[A]): Unit =
  from.load().foreach(item => to.put(item))

val bottles: Source[Bottle] = () => List(new Bottle(300))
val container: Sink[Waste] = item => println(s"${item.grams} g")

move(bottles, container)
