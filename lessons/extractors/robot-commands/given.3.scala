enum Command {
  case Move(steps: Int)
  case Say(text: String)
  case Wait
}
