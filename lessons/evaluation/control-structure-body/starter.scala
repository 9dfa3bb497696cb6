def retry(attempts: Int)(task: () => Int): Int =
  try task()
  catch {
    case _: Exception if attempts > 1 => retry(attempts - 1)(task)
  }

val reply = retry(3) {
  println("dialling")
  "hello"
}
