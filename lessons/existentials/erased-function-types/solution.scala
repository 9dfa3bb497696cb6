sealed trait Step
case class Adjust(change: Int => Int) extends Step
case class Note(describe: Int => String) extends Step

def adjust(change: Int => Int): Step = Adjust(change)
def note(describe: Int => String): Step = Note(describe)

def receipt(price: Int, steps: List[Step]): List[String] = steps match {
  case Adjust(change) :: rest => receipt(change(price), rest)
  case Note(describe) :: rest => describe(price) :: receipt(price, rest)
  case Nil                    => Nil
}
