class Monster
class Dragon extends Monster
