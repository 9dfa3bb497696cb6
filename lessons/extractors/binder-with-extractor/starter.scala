def weigh(labels: List[String]): List[String] = labels.map {
  case label @ Grams() => s"$label is fine"
  case _ => "unreadable"
}
