class Reporter(game: Game) {
  def roll: String = Commentary.say("rolls")
  def pass: String = Commentary.say("passes")
}
