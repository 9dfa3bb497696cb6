def route(stops: Seq[String]): String = stops match {
  case only :: Nil => s"only $only"
  case first :: rest => s"$first to ${rest.last}"
  case _ => "no service"
}

println(route(Vector("Quay", "Market", "Zoo")))
