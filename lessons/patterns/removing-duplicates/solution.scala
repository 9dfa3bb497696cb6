import scala.annotation.tailrec

def reused(log: List[Int]): List[Int] = {
  @tailrec def loop(rest: List[Int], seen: List[Int], found: List[Int]): List[Int] = rest match {
    case Nil                                      => found.reverse
    case ticket :: more if found.contains(ticket) => loop(more, seen, found)
    case ticket :: more if seen.contains(ticket)  => loop(more, seen, ticket :: found)
    case ticket :: more                           => loop(more, ticket :: seen, found)
  }
  loop(log, Nil, Nil)
}

println(reused(List(7, 3, 3, 7, 3)))
