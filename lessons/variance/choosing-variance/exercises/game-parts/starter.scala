trait Nest[A] {
  def hatch(count: Int): List[A]
}

trait Trap[A] {
  def catches(target: A): Boolean
}

trait Cage[A] {
  def swap(next: A): A
}

trait Spell[Target, Result] {
  def use(target: Target): Option[Result]
}
