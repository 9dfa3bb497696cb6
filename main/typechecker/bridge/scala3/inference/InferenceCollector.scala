package tutor

import dotty.tools.dotc.CompilationUnit
import dotty.tools.dotc.core.Contexts.*
import tutor.inference.{Inference, InferenceFact}

final class InferenceCollector(request: Request) extends Collector:
  override def isLate: Boolean = request.askedAt.isEmpty

  def afterTyper(unit: CompilationUnit)(using Context): List[InferenceFact] = job.typedCode.toList.flatMap: typed =>
    def facts = new Inference(typed, Scala3Solver(typed), Scala3Errors())
    request.askedAt match
      case Some(span)                        => facts.traceAt(span).toList
      case None if job.report.errors.isEmpty => Nil
      case None                              => facts.causesOf(job.report.errors, job.problems.afterTyper(unit))
