trait Animal
case class Parrot(name: String) extends Animal
case class Cage[A <: Animal](resident: A)

trait Keeper {
  type Home[A <: Animal]
  def house[A <: Animal](animal: A): Home[A]
}

type KeeperOf[H[_ <: Animal]] = Keeper { type Home[A <: Animal] = H[A] }

object Aviary extends Keeper {
  type Home[A <: Animal] = Cage[A]
  def house[A <: Animal](animal: A): Cage[A] = Cage(animal)
}
