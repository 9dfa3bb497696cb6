trait Source[+A] {
  def load(): List[A]

  def plus[B >: A](other: Source[B]): Source[B] =
    () => load() ++ other.load()

  def through[B](machine: Machine[A, B]): Source[B] =
    () => load().map(item => machine.run(item))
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

move(bottles.plus(bottles).through(crusher), container)
