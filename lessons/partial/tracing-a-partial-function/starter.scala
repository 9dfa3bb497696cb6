def audited[A, B](rule: PartialFunction[A, B])(record: (A, B) => Unit): PartialFunction[A, B] = {
  case input =>
    val output = rule(input)
    record(input, output)
    output
}
