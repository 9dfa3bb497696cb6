case class History(current: Any, previous: Option[Any]) {
  def change(next: Any): History = History(next, Some(current))
}

val volume = History(3, None).change(7)
val level: Int = volume.current
println(level)
