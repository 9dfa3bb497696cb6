trait Sample[T] {
  def make(seed: Int): T
}

object Sample {
  implicit val number: Sample[Int] = seed => seed * 10
  implicit val name: Sample[String] = seed => s"user$seed"
}

def samples[T](count: Int)(implicit sample: Sample[T]): List[T] =
  List.tabulate(count)(seed => sample.make(seed))
