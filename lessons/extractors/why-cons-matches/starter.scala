def change(readings: Seq[Int]): Option[Int] = readings match {
  case _ ++ Seq(before, latest) => Some(latest - before)
  case _ => None
}

def opening(readings: Seq[Int]): Option[Int] = readings match {
  case first :: second :: _ => Some(second - first)
  case _ => None
}
