class Drink(val name: String)
class Tea extends Drink("tea") { def steepMinutes: Int = 3 }
class Cocoa extends Drink("cocoa")
