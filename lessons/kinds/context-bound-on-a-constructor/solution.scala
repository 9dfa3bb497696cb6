import scala.reflect.ClassTag

def lockers[F[_]: Blank, A](count: Int)(implicit tag: ClassTag[F[A]]): Array[F[A]] =
  Array.fill(count)(implicitly[Blank[F]].of[A])
