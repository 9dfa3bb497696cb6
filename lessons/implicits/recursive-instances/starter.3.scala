given optionalNumber: Size[Option[Int]] =
  option => if (option.isEmpty) 1 else 5

val reply: Option[Either[String, Int]] = Some(Left("busy"))
println(sizeOf(reply))
