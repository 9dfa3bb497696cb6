implicit def list[A](implicit item: Valid[A]): Valid[List[A]] =
  items => items.forall(item.test)

implicit def pair[A, B](implicit
    left: Valid[A], right: Valid[B]): Valid[(A, B)] =
  both => left.test(both._1) && right.test(both._2)

val order = List(("tea", 2), ("", 1))
println(isValid(order))
