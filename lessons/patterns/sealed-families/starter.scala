trait Step
case object Rest extends Step
case class Run(metres: Int) extends Step
case class Repeat(times: Int, step: Step) extends Step

def seconds(step: Step): Int = step match {
  case Run(metres) if metres >= 100 => metres / 4
  case Repeat(times, Run(metres)) => times * (metres / 4)
}

println(seconds(Repeat(4, Run(400))))
