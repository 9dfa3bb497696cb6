trait Feed[A] {
  def subscribe(listener: A => Unit): Unit
}

trait Archive[A] {
  def storeAll(entries: List[A]): Unit
  def storeLater(fetch: () => A): Unit
}

trait Snapshot[A] {
  def cells: Array[A]
}

trait Relay[In, Out] {
  def connect(from: Feed[In], to: Archive[Out]): Unit
}
