class Reporter(game: Game) {
  implicit def player: Player = game.toMove

  def roll: String = Commentary.say("rolls")
  def pass: String = Commentary.say("passes")
}
