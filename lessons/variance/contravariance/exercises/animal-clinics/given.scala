class Animal(val name: String)
class Rabbit(name: String) extends Animal(name)
class Horse(name: String) extends Animal(name)
