def bill(order: List[(String, Int)], price: (String, Int) => Int): Int =
  order.map(price.tupled).sum

def revise(item: (String, Int), changes: List[(String, Int) => (String, Int)]): (String, Int) =
  changes.foldLeft(item)((current, change) => change.tupled(current))
