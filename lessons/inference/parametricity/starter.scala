def one[A, B](pair: (A, B)): (B, A) = ???

def two[A, B, C](f: A => B, g: B => C): A => C = ???

def three[A, B, C](f: (A, B) => C, g: A => B): A => C = ???
