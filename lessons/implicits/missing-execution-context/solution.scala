import scala.concurrent.{ExecutionContext, Future}

def wordCount(read: () => String)(using ExecutionContext): Future[Int] =
  Future(read()).map(text => text.split(" ").length)

def report(read: () => String)(using ExecutionContext): Future[String] =
  wordCount(read).map(count => s"$count words")
