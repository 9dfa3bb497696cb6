package tutor
package inference

import tutor.code.{Code, Form, Sort}
import tutor.problems.Describer

/** Builds the parts of a `Finding`, and holds the helpers that the topic `inference` shares. */
private final class FindingBuilder[T](val describe: Describer[T], val solver: Solver[T]) {
  import describe.typed

  val parts = new TypeParts(describe)
  val variables = new Variables(describe, solver, parts)
  val sources = new Sources(describe, solver, parts, variables)
  val culprits = new Culprits(describe, parts, variables, sources)

  def traceOf(code: Code): Trace = new Tracer(describe, variables, sources, _ => true, _ => false).trace(code)

  /** Traces only the code in `path`, and starts from its first item. */
  def traceAlong(path: List[Code], origin: Code): Trace =
    new Tracer(describe, variables, sources, path.contains, (origin :: path).contains).trace(path.head)

  def shown(code: Code): Typed = Typed(code.span, variables.typeOf(code).map(describe.text))
  def shown(code: Code, tpe: T): Typed = Typed(code.span, Some(describe.text(tpe)))
  private def shown(value: Contribution[T]): Typed = Typed(value.code.span, Some(describe.text(value.tpe)), value.isPart)

  /** `wanted` is a type that would have done in place of `part`. */
  def blaming(culprit: Culprit[T], diagnostic: Int, symptom: Symptom, subject: Typed, part: T, wanted: Option[T]): Finding = {
    val better = wanted.orElse(culprit.other.map(_.part))
    val definition = culprit.path.reverse.map(sources.of).filter(_.reason == Reason.Definition).flatMap(_.definition).headOption
    Finding(
      diagnostic,
      culprit.cause,
      symptom,
      subject,
      shown(culprit.origin),
      traceAlong(culprit.path, culprit.origin.code),
      inferred = culprit.inferred.map(describe.text),
      other = culprit.other.map(shown),
      typeArgument = culprit.variable.map(each =>
        typeArgument(
          each,
          for {
            solution <- each.solution
            if culprit.cause != Cause.NoBound || each.call.parameters.count(_.solution.exists(parts.isBottom)) == 1
            by <- better
            whole <- parts.replacedIfSingle(solution, part, by)
          } yield whole
        )
      ),
      definition = definition.flatMap(untyped(_, part, better))
    )
  }

  def typeArgument(variable: Variable[T], wanted: Option[T]): TypeArgument = {
    val callee = variable.callee
    val end = callee.span.to
    val isWritable =
      typed.isSpelled(callee) && (callee.form == Form.New || callee.nameSpan.to == end) && callee.name.headOption.exists(_.isLetter)
    TypeArgument(
      callee.name,
      variable.name,
      variable.index,
      variable.call.parameters.map(_.solution.fold("?")(describe.text)),
      wanted.filter(parts.isSolved).map(describe.text),
      if (isWritable) Some(callee.nameSpan.to) else None
    )
  }

  def untyped(definition: Code, part: T, wanted: Option[T]): Option[Untyped] = variables.typeOf(definition).map { tpe =>
    val sort = typed.referents(definition).headOption.fold[Sort](Sort.Val)(_.sort)
    val better = wanted.flatMap(parts.replacedIfSingle(tpe, part, _)).filter(parts.isSolved)
    Untyped(definition.name, sort, definition.nameSpan, describe.text(tpe), better.map(describe.text))
  }
}
