class Draft(order: Option[Order])

def totals(orders: Orders[List]): List[Int] =
  orders.map(order => order.price * order.count)

println(totals(new Basket(List(Order("tea", 3, 2), Order("jam", 4, 1)))))
