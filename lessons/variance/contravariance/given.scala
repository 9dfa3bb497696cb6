class Person(val age: Int)
class Driver(age: Int, val hasLicence: Boolean) extends Person(age)
class Trucker(age: Int, val hoursAwake: Int) extends Driver(age, true)
