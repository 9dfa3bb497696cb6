trait Search[A] {
  def matcher(word: String): A => Boolean
}

trait Page[A] {
  def count(test: A => Boolean): Int
}

trait Editor[A] {
  def edit(change: A => A): Unit
}

trait Import[In, Out] {
  def start(onRecord: Out => Unit): In => Unit
}
