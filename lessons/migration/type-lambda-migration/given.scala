trait Convert[F[_]] {
  def all[A, B](values: F[A])(f: A => B): F[B]
}
