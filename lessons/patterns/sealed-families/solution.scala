sealed trait Step
case object Rest extends Step
case class Run(metres: Int) extends Step
case class Repeat(times: Int, step: Step) extends Step

def seconds(step: Step): Int = step match {
  case Rest => 30
  case Run(metres) => metres / 4
  case Repeat(times, inner) => times * seconds(inner)
}

println(seconds(Repeat(4, Run(400))))
