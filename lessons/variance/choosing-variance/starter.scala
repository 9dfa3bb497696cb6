trait Display[A] {
  def show(value: A): Unit
}

trait Logbook[A] {
  def record(value: A): Unit
  def latest: Option[A]
}

trait Converter[From, To] {
  def convert(values: List[From]): List[To]
}

trait Feed[A] {
  def subscribe(listener: A => Unit): Unit
}
