class Vehicle(val wheels: Int)
class Car extends Vehicle(4)
class Lorry extends Vehicle(6)
class Ambulance extends Vehicle(4)
