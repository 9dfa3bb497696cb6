final class AtLeast[N, Min] private ()

object AtLeast {
  implicit def zero[N]: AtLeast[N, Zero] = new AtLeast
  implicit def next[N, Min](implicit smaller: AtLeast[N, Min]): AtLeast[Next[N], Next[Min]] =
    new AtLeast
}

def ticket[N](route: Route[N])(implicit enough: AtLeast[N, Two]): String =
  s"${route.stops.head} to ${route.stops.last}"
