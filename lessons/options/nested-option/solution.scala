def lastReading(log: List[Option[Int]], fallback: Int): Int =
  log.lastOption.flatten.getOrElse(fallback)

def status(log: List[Option[Int]]): String = log.lastOption match {
  case Some(Some(mm)) => s"$mm mm"
  case Some(None)     => "blocked"
  case None           => "new"
}
