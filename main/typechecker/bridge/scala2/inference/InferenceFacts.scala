package tutor

import tutor.inference.{Inference, InferenceFact}

trait InferenceFacts extends Scala2Solving { self: TutorGlobal =>

  final class InferenceCollector extends Collector {
    override def isLate: Boolean = report.request.askedAt.isEmpty

    def afterTyper(unit: CompilationUnit): List[InferenceFact] = typedCode.toList.flatMap { typed =>
      def facts = new Inference(typed, new Scala2Solver(typed, solvings), problems)
      report.request.askedAt match {
        case Some(span)                  => enteringTyper(facts.traceAt(span)).toList
        case None if report.stoppedEarly => enteringTyper(facts.causesOf(report.errors, problems.afterTyper(unit)))
        case None                        => Nil
      }
    }
  }
}
