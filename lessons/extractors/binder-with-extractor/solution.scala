def weigh(labels: List[String]): List[String] = labels.map {
  case label @ Grams(grams @ Heavy()) => s"$label is ${grams - 2000}g over"
  case label @ Grams(_) => s"$label is fine"
  case _ => "unreadable"
}
