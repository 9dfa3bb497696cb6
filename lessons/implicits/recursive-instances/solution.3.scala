given option: [A] => (content: Size[A]) => Size[Option[A]] =
  option => 1 + option.map(content.bytes).getOrElse(0)

given either: [L, R] => (left: Size[L], right: Size[R]) => Size[Either[L, R]] =
  either => 1 + either.fold(left.bytes, right.bytes)

val reply: Option[Either[String, Int]] = Some(Left("busy"))
println(sizeOf(reply))
