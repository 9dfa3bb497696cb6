trait Sample[T] {
  def make(seed: Int): T
}

object Sample {
  given number: Sample[Int] = seed => seed * 10
  given name: Sample[String] = seed => s"user$seed"
}

def samples[T](count: Int)(using sample: Sample[T]): List[T] =
  List.tabulate(count)(seed => sample.make(seed))
