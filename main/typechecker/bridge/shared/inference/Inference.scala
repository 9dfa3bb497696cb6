package tutor
package inference

import tutor.code.{Code, Form, Role, TypedCode}
import tutor.problems.{BadCall, Describer, ErrorDetails, Mismatch, MissingMember, Problem}

/** The facts of the topic `inference`: why an expression has its type, and which errors go back to an inferred type. */
final class Inference[T](typed: TypedCode[T], solver: Solver[T], details: ErrorDetails[T]) {
  private val builder = new FindingBuilder(new Describer(typed), solver)
  private val wide = new WideTypes(builder)
  private val narrow = new NarrowTypes(builder)
  private val lambdas = new UntypedLambdas(builder)

  /** Traces the type of the smallest expression or definition around `span` that has one. */
  def traceAt(span: Extent): Option[AskedTrace] = {
    val around = typed.allCode.filter(each => (each ne typed.root) && each.span.contains(span)).reverse.sortBy(_.span.length)
    around
      .find(each => !each.isWithin(Role.Type) && !namesParent(each) && each.form != Form.Case)
      .map(asWritten)
      .filter(isAskable(_, span))
      .filter(code => builder.variables.typeOf(Syntax.value(code)).isDefined)
      .map(code => AskedTrace(builder.traceOf(code)))
  }

  /** The arguments of a parent's constructor are expressions like any other. */
  private def namesParent(code: Code): Boolean =
    (code :: code.ancestors).find(each => each.role == Role.Parent || each.role == Role.Argument).exists(_.role == Role.Parent)

  /** The whole call, and for a piece that the parser supplied, the code that it stands for. */
  private def asWritten(code: Code): Code = {
    val whole = code.wholeCall
    val isInAnonymousClass = whole.name == "$anon" || whole.callee.name == "$anon"
    whole.parent
      .filter(outer => isInAnonymousClass || whole.role == Role.Receiver && outer.span == whole.span)
      .fold(whole)(asWritten)
  }

  private def isAskable(code: Code, span: Extent): Boolean =
    Syntax.isAnonymousClass(code) || code.form != Form.Class && code.form != Form.TypeDefinition && !(code :: code.ancestors).exists(
      _.form == Form.Import
    ) &&
      (code.form != Form.Block || span.length > 1)

  def causesOf(errors: List[Reported], problems: List[Problem]): List[Finding] = {
    val found = errors.take(Inference.mostErrors).flatMap { error =>
      val key = error.key
      val isOverloadFailure = error.message.startsWith("overloaded method")
      val own = problems.collectFirst {
        case mismatch: Mismatch if mismatch.diagnostic == key =>
          ofMismatch(error, mismatch).orElse(
            mismatch.value
              .flatMap(value => valueAt(value.span))
              .filter(_ => isOverloadFailure)
              .flatMap(code => ofOperator(error, code.callee, errors))
          )
        case missing: MissingMember if missing.diagnostic == key =>
          missing.value.flatMap(value => valueAt(value.span)).flatMap { receiver =>
            receiver.parent.flatMap(ofOperator(error, _, errors)).orElse(wide.member(key, receiver, missing.name))
          }
        case call: BadCall if call.diagnostic == key =>
          typed.codeAt(call.span, _.form == Form.Call).filter(_ => call.target.isEmpty && !call.isAmbiguous).flatMap { code =>
            ofOperator(error, code.callee, errors).orElse(wide.overload(key, code))
          }
      }
      own.getOrElse {
        if (Inference.lacksParameterType(error)) lambdas.of(error)
        else if (error.message.startsWith("inferred type arguments")) ofBound(error, errors)
        else if (isOverloadFailure) valueAt(error.span).flatMap(code => ofOperator(error, code.callee, errors))
        else wide.search(error)
      }
    }
    found.filterNot(each => found.exists(_.echoes.contains(each.diagnostic)))
  }

  /** Scala 2 first says that no conversion of the left side helps. */
  private def ofOperator(error: Reported, callee: Code, errors: List[Reported]): Option[Finding] =
    narrow.operation(error.key, callee).map { finding =>
      val left = callee.part(Role.Receiver).map(_.span)
      finding.copy(echoes = errors.filter(each => each.key != error.key && left.contains(each.span)).map(_.key))
    }

  private def ofMismatch(error: Reported, mismatch: Mismatch): Option[Finding] =
    details.mismatchOf(error).flatMap { case (found, required) =>
      mismatch.value
        .flatMap(value => typed.codeAt(value.span, each => !each.isDefinition && (each.form != Form.Lambda || value.form == Form.Lambda)))
        .flatMap { value =>
          // Scala 2 takes the `+` that joins strings if the left side has none of its own, and then blames the right side.
          val left = Syntax
            .calleeTaking(value)
            .filter(_.name == "+" && builder.describe.isNamed(required, "java.lang.String"))
            .flatMap(_.part(Role.Receiver))
          left
            .flatMap(wide.member(error.key, _, "+"))
            .orElse(narrow.mismatch(error.key, value, found, required))
            .orElse(wide.mismatch(error.key, value, found, required))
        }
    }

  /** After a broken bound, Scala 2 also reports a mismatch for each argument. Those errors become echoes of this one. */
  private def ofBound(error: Reported, errors: List[Reported]): Option[Finding] = valueAt(error.span).map(_.callee).flatMap { callee =>
    val arguments = callee.wholeCall.argumentLists.flatten.map(Syntax.value(_).span)
    val echoes = errors.filter(each => each.key > error.key && arguments.contains(each.span) && details.mismatchOf(each).isDefined)
    wide.brokenBound(error.key, callee).map(_.copy(echoes = echoes.map(_.key)))
  }

  private def valueAt(span: Extent): Option[Code] = typed.codeAt(span, each => !each.isDefinition && each.form != Form.Lambda)
}

private object Inference {
  val mostErrors: Int = 20

  def lacksParameterType(error: Reported): Boolean =
    error.id.contains("AnonymousFunctionMissingParamType") || error.message.startsWith("missing parameter type")
}
