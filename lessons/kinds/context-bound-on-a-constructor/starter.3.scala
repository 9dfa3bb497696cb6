import scala.reflect.ClassTag

def lockers[F[_]: Blank: ClassTag, A](count: Int): Array[F[A]] =
  Array.fill(count)(summon[Blank[F]].of[A])
