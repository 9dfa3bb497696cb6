sealed trait Command

object Command {
  case class Move(steps: Int) extends Command
  case class Say(text: String) extends Command
  case object Wait extends Command
}
