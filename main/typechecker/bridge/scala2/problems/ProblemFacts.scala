package tutor

import tutor.problems.{Describer, ErrorDetails, Problem, Problems, StuckMatch}

trait ProblemFacts { self: TutorGlobal =>

  final class ProblemCollector extends Collector with ErrorDetails[Type] {
    override def isLate: Boolean = true

    def mismatchOf(error: Reported): Option[(Type, Type)] = mismatches.of(error)

    /** Scala 2 has no match types. */
    def stuckMatchIn(tpe: Type, describe: Describer[Type]): Option[StuckMatch] = None

    /** Erasure rewrites the types in the trees, and no later error has a `Problem`. */
    def afterTyper(unit: CompilationUnit): List[Problem] = found

    private lazy val found: List[Problem] =
      if (!report.stoppedEarly) Nil else enteringTyper(typedCode.toList.flatMap(new Problems(_, this).of(report.errors)))
  }
}
