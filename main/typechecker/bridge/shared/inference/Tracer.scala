package tutor
package inference

import scala.collection.mutable
import tutor.code.{Code, Form, Sort}
import tutor.problems.Describer

/** Follows a type back for as long as `follows` says, and records each step. One tracer makes one trace. */
private final class Tracer[T](
    describe: Describer[T],
    variables: Variables[T],
    sources: Sources[T],
    follows: Code => Boolean,
    keeps: Code => Boolean
) {
  private val followed = mutable.Set.empty[Code]

  def trace(code: Code, depth: Int = 0): Trace = {
    val source = sources.of(code)
    val goesOn = (depth == 0 || follows(source.code)) && depth < Tracer.deepest && followed.size < Tracer.mostSteps && followed.add(
      source.definition.getOrElse(source.code)
    )
    val member = source.member.filter(_ => source.definition.isEmpty)
    val from = limited(source.from)(Some(_))
    Trace(
      if (source.code.isDefinition) source.code.nameSpan else source.code.span,
      variables.typeOf(source.code).map(tpe => if (describe.text(tpe) == "$anon") parentsOf(tpe) else describe.text(tpe)),
      source.reason,
      source.definition.map(_.name).orElse(member.map(each => if (each.sort == Sort.Constructor) each.owner else each.name)),
      member.map(describe.signature),
      source.written,
      if (goesOn) source.variables.map(variable(_, depth)) else Nil,
      if (goesOn) from.map(trace(_, depth + 1)) else Nil,
      isCut = if (goesOn) from.size < source.from.size else source.from.nonEmpty || source.variables.nonEmpty
    )
  }

  /** A class without a name is shown as what it extends. */
  private def parentsOf(anonymous: T): String = {
    import describe.typed.types
    val above = describe.typed.ancestorsOf(anonymous).filterNot(types.conforms(_, anonymous))
    val nearest = above.filterNot(each => above.exists(other => types.conforms(other, each) && !types.conforms(each, other)))
    nearest.reverse.map(describe.text).mkString(s" ${types.intersectionSign} ")
  }

  private def variable(inferred: Variable[T], depth: Int): TracedVariable = {
    // A long list of values shows each of its types once.
    val distinct = inferred.bounds.filter { each =>
      inferred.bounds.lengthCompare(Tracer.mostSiblings) <= 0 || each.code
        .exists(keeps) || inferred.bounds.find(other => describe.text(other.tpe) == describe.text(each.tpe)).contains(each)
    }
    val bounds = limited(distinct)(_.code).map { each =>
      val source = each.code.filter(code => code.form != Form.Literal && each.basis != Basis.FunctionParameter && follows(code))
      TracedBound(each.side, describe.text(each.tpe), each.basis, each.isConverted, each.code.map(_.span), source.map(trace(_, depth + 1)))
    }
    TracedVariable(inferred.name, inferred.solution.map(describe.text), bounds, inferred.bounds.size - bounds.size)
  }

  private def limited[A](all: List[A])(codeOf: A => Option[Code]): List[A] =
    all.zipWithIndex.collect { case (each, index) if index < Tracer.mostSiblings || codeOf(each).exists(keeps) => each }
}

private object Tracer {
  val deepest: Int = 12
  val mostSteps: Int = 40
  val mostSiblings: Int = 6
}
