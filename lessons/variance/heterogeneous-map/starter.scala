case class Topic[+A](name: String)

class Bus {
  private var listeners = List.empty[(Topic[?], Any => Unit)]

  def listen[A](topic: Topic[Any], listener: A => Unit): Unit =
    listeners = listeners :+ ((topic, listener.asInstanceOf[Any => Unit]))

  def send(topic: Topic[Any], event: Any): Unit =
    for ((wanted, listener) <- listeners if wanted == topic) listener(event)
}

val goals = new Topic[Int]("goals")
val bus = new Bus
bus.listen(goals, (count: Int) => println(count + 1))
bus.send(goals, 2)
