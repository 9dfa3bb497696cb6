def decode[A](decoders: List[String => Option[A]], message: String): Option[A] =
  decoders.view.flatMap(decoder => decoder(message)).headOption
