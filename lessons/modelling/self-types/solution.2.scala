trait Alarm { self: Clock with Speaker =>
  def ring(at: Int): Option[String] =
    if (hour == at) Some(say("Wake up")) else None
}
