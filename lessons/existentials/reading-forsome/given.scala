class Plug[A](val signal: A)
class Socket[A](val receive: A => String)
