trait Source[+A] {
  def load(): List[A]
}

trait Sink[-A] {
  def put(item: A): Unit
}

trait Machine[-In, +Out] {
  def run(item: In): Out

  def andThen[Next](next: Machine[Out, Next]): Machine[In, Next] =
    item => next.run(run(item))
}

def move[A](from: Source[A], to: Sink[A]): Unit =
  from.load().foreach(item => to.put(item))

val bottles: Source[Bottle] = () => List(new Bottle(300))
val container: Sink[Waste] = item => println(s"${item.grams} g")

val crusher: Machine[Glass, Sand] = glass => new Sand(glass.grams)

move(bottles, container)
