class Draft(order: Option[Order]) extends Orders[Option] {
  def map[B](f: Order => B): Option[B] = order.map(f)
}

def totals[F[_]](orders: Orders[F]): F[Int] =
  orders.map(order => order.price * order.count)

println(totals(new Basket(List(Order("tea", 3, 2), Order("jam", 4, 1)))))
