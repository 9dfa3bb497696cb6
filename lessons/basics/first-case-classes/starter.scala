class Player(name: String, points: Int)

def reward(player: Player, extra: Int): Player = player

println(reward(new Player("Kofi", 10), 5))
