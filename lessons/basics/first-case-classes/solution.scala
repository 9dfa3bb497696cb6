case class Player(name: String, points: Int)

def reward(player: Player, extra: Int): Player = player.copy(points = player.points + extra)

println(reward(Player("Kofi", 10), 5))
