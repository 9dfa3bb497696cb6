class Span[@specialized(Int, Double) A <: AnyVal](val low: A, val high: A)

def point[@specialized(Int, Double) A <: AnyVal](at: A): Span[A] = new Span(at, at)
