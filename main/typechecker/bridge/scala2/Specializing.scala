package tutor

/**
 * After its last unit, the specialize phase prepares all of the library's functions and tuples, which is up to half of a warm check. By
 * then only lambdas and the optimiser can need them, so the others are left out. The classes come out the same, byte for byte.
 */
trait Specializing { self: TutorGlobal =>
  import definitions.{FunctionClass, MaxFunctionAritySpecialized}

  class SpecializingRun extends Run {
    private var unitsSpecialized = 0

    /** Once this is set, scalac treats the phase as finished, and leaves the library's classes as they are. */
    var hasSpecialized = false

    override def advanceUnit(): Unit = {
      if (globalPhase == specializePhase) {
        unitsSpecialized += 1
        if (unitsSpecialized == size && !mayOptimise) {
          val arities = units.flatMap(_.body.collect { case lambda: Function => lambda.vparams.size }).toSet
          for (arity <- 0 to MaxFunctionAritySpecialized if arities(arity)) exitingSpecialize(FunctionClass(arity).info)
          hasSpecialized = true
        }
      }
      super.advanceUnit()
    }
  }

  def endedEarly(asked: scala.tools.nsc.Phase): Boolean = currentRun match {
    case run: SpecializingRun => run.hasSpecialized && asked == run.specializePhase
    case _                    => false
  }

  private def mayOptimise: Boolean = report.request.setup.options.exists(_.startsWith("-opt"))
}
