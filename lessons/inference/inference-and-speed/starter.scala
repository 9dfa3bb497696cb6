def totalSteps(days: List[Int]) =
  if (days.isEmpty) 0 else days.head + totalSteps(days.tail)

def bestDay(days: List[Int]) = {
  var best = None
  for (steps <- days) if (steps > best.getOrElse(-1)) best = Some(steps)
  best
}

def blankWeek() = Array(0, 0, 0, 0, 0, 0, 0)
