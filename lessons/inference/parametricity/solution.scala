def one[A, B](pair: (A, B)): (B, A) = (pair._2, pair._1)

def two[A, B, C](f: A => B, g: B => C): A => C = a => g(f(a))

def three[A, B, C](f: (A, B) => C, g: A => B): A => C = a => f(a, g(a))
