class Tank[A](var load: List[A])

object Pump {
  def pour[A](from: Tank[A], into: Tank[A]): Unit = {
    into.load = into.load ++ from.load
    from.load = Nil
  }
}
