class Reporter(game: Game) {
  given player: () => Player = game.toMove

  def roll: String = Commentary.say("rolls")
  def pass: String = Commentary.say("passes")
}
