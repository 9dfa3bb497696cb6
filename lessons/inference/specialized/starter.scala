class Span[@specialized(Int, Double) A](val low: A, val high: A)

def point[A](at: A): Span[A] = new Span(at, at)
