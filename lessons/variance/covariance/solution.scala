class Cup[+A](val drink: A)

trait Machine[+A] { def serve(): Cup[A] }

def order(machine: Machine[Drink]): String = "One " + machine.serve().drink.name

val teaMachine: Machine[Tea] = () => new Cup(new Tea)

println(order(teaMachine))
println(teaMachine.serve().drink.steepMinutes)
