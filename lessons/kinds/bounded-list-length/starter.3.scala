final class AtLeast[N, Min] private ()

object AtLeast {
  given always[N, Min]: AtLeast[N, Min] = new AtLeast
}

def ticket[N](route: Route[N]): String =
  s"${route.stops.head} to ${route.stops.last}"
