def seconds(text: String): Option[Int] = {
  val fields = text.split(":")
  Some(fields(0).asInstanceOf[Int] * 60 + fields(1).asInstanceOf[Int])
}
