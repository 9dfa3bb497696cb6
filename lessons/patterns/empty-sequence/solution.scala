def route(stops: Seq[String]): String = stops match {
  case Seq(only) => s"only $only"
  case first +: rest => s"$first to ${rest.last}"
  case _ => "no service"
}

println(route(Vector("Quay", "Market", "Zoo")))
