import scala.reflect.ClassTag

def lockers[F[_]: Blank, A](count: Int)(using tag: ClassTag[F[A]]): Array[F[A]] =
  Array.fill(count)(summon[Blank[F]].of[A])
