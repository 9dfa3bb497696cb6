type Hours = Int => Boolean

def between(first: Int, last: Int): Hours = hour => first <= hour && hour <= last

def overlap(a: Hours, b: Hours): Hours = hour => a(hour) && b(hour)

def except(a: Hours, b: Hours): Hours = hour => a(hour) && !b(hour)
