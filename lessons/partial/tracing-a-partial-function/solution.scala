def audited[A, B](rule: PartialFunction[A, B])(record: (A, B) => Unit): PartialFunction[A, B] = {
  case input if rule.isDefinedAt(input) =>
    val output = rule(input)
    record(input, output)
    output
}
