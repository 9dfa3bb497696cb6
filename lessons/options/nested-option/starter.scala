def lastReading(log: List[Option[Int]], fallback: Int): Int =
  log.lastOption.get.get

def status(log: List[Option[Int]]): String =
  s"${log.lastOption.get.get} mm"
