type Step = Any

def adjust(change: Int => Int): Step = change
def note(describe: Int => String): Step = describe

def receipt(price: Int, steps: List[Step]): List[String] = steps match {
  case (change: (Int => Int)) :: rest      => receipt(change(price), rest)
  case (describe: (Int => String)) :: rest => describe(price) :: receipt(price, rest)
  case _                                   => Nil
}
