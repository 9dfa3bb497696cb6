case class Player(name: String)

class Game(first: Player) {
  var toMove: Player = first
}

object Commentary {
  def say(action: String)(using player: Player): String = s"${player.name} $action"
}
