val fare: Int => Boolean => Int =
  zones => isChild => if (isChild) zones else zones * 2

def uncurry[A, B, C](f: A => B => C): (A, B) => C =
  (a, b) => f(a)(b)

def flip[A, B, C](f: A => B => C): B => A => C =
  b => a => f(a)(b)
