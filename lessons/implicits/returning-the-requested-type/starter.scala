trait Sample[T] {
  def make(seed: Int): T
}

def samples[T](count: Int): List[T] =
  List.tabulate(count)(seed => seed * 10)
