def newClock(): Clock = new Clock

def hourOf(text: String): Either[String, Int] = {
  val clock = newClock()
  clock.read(text) match {
    case clock.Success(hour, _) => Right(hour)
    case clock.Failure(message, _) => Left(message)
    case clock.Error(message, _) => Left(message)
  }
}
