val fare: Int => Boolean => Int =
  zones => isChild => if (isChild) zones else zones * 2

def uncurry[A, B, C](f: A => B => C): (A, B) => C = f

def flip[A, B, C](f: A => B => C): B => A => C = f
