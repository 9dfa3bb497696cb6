import scala.concurrent.{ExecutionContext, Future}

def wordCount(read: () => String): Future[Int] =
  Future(read()).map(text => text.split(" ").length)

def report(read: () => String): Future[String] =
  wordCount(read).map(count => s"$count words")
