trait Alarm { self: Clock & Speaker =>
  def ring(at: Int): Option[String] =
    if (hour == at) Some(say("Wake up")) else None
}
