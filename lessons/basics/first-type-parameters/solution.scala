case class History[A](current: A, previous: Option[A]) {
  def change(next: A): History[A] = History(next, Some(current))
}

val volume = History(3, None).change(7)
val level: Int = volume.current
println(level)
