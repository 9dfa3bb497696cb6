case class History(current: Any, previous: Option[Any]) {
  def change(next: Any): History = History(next, Some(current))
}

val volume = History(3, None).change(7)
val louder: Int = volume.current + 1
println(louder)
