/** Asks a question again and again, until it gets a reply that it accepts. */
final class Prompt[A](accept: String => Option[A]) {
  def refine[B](f: A => Option[B]): Prompt[B] = new Prompt(reply => accept(reply).flatMap(f))
  def ask(replies: String*): Option[A] = replies.flatMap(accept(_)).headOption
}

val Line: Prompt[String] = new Prompt(reply => Some(reply.trim))

trait Reply[T] {
  def understand(text: String): Option[T]
}

case class Stars(count: Int)
