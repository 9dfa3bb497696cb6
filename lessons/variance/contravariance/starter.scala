trait Rule[A] { def allows(candidate: A): Boolean }

def mayRentCar(driver: Driver, rules: List[Rule[Person]]): Boolean =
  rules.forall(rule => rule.allows(driver))

val adult: Rule[Person] = person => person.age >= 18
val licensed: Rule[Driver] = driver => driver.hasLicence

println(mayRentCar(new Driver(30, false), List(adult, licensed)))
