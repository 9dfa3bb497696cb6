def newClock(): Clock = new Clock

def hourOf(text: String): Either[String, Int] =
  newClock().read(text) match {
    case Success(hour, _) => Right(hour)
    case Failure(message, _) => Left(message)
  }
