final class AtLeast[N, Min] private ()

object AtLeast {
  given zero[N]: AtLeast[N, Zero] = new AtLeast
  given next[N, Min](using smaller: AtLeast[N, Min]): AtLeast[Next[N], Next[Min]] =
    new AtLeast
}

def ticket[N](route: Route[N])(using enough: AtLeast[N, Two]): String =
  s"${route.stops.head} to ${route.stops.last}"
