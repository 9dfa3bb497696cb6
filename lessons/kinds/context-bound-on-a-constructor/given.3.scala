trait Blank[F[_]] {
  def of[A]: F[A]
}

object Blank {
  given lists: Blank[List] = new Blank[List] { def of[A]: List[A] = Nil }
  given options: Blank[Option] = new Blank[Option] { def of[A]: Option[A] = None }
}
