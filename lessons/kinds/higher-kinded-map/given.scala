case class Order(item: String, price: Int, count: Int)

trait Orders[F[_]] {
  def map[B](f: Order => B): F[B]
}

class Basket(orders: List[Order]) extends Orders[List] {
  def map[B](f: Order => B): List[B] = orders.map(f)
}
