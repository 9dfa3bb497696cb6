case class Player(name: String)

class Game(first: Player) {
  var toMove: Player = first
}

object Commentary {
  def say(action: String)(implicit player: Player): String = s"${player.name} $action"
}
