import scala.reflect.ClassTag

def lockers[F[_]: Blank: ClassTag, A](count: Int): Array[F[A]] =
  Array.fill(count)(implicitly[Blank[F]].of[A])
