type Hours = Int => Boolean

def between(first: Int, last: Int): Hours = ???

def overlap(a: Hours, b: Hours): Hours = ???

def except(a: Hours, b: Hours): Hours = ???
