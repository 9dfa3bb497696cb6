def retry[A](attempts: Int)(task: => A): A =
  try task
  catch {
    case _: Exception if attempts > 1 => retry(attempts - 1)(task)
  }

val reply = retry(3) {
  println("dialling")
  "hello"
}
