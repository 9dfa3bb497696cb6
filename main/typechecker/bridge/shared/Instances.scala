package tutor

/** A compiler of either family. */
trait Instance {
  def hasPackageClause(text: String): Boolean

  /** Calls `admit` with the run's packages before the compiler enters them. It removes them at the end, unless they add to a library. */
  def compile(report: Report, files: Set[Source], admit: OwnPackages => Unit): Unit
  def close(): Unit
}

/** The request gets no verdict. `code` is one of the `snippetRefusals` of main/shared/refusal.ts. */
class Refused(val code: String, message: String) extends Exception(message)

final class BadOptions(message: String) extends Refused("bad-options", message)

/** Keeps compilers warm. A run's packages are removed when it ends, which is what keeps runs apart. */
final class Instances(create: Setup => Instance) {
  private final class WarmCompiler(val setup: Setup, val instance: Instance, var runs: Int)

  /** Only a new compiler can replace a library's definitions, or add to them. */
  private final class NeedsNewCompiler extends scala.util.control.ControlThrowable

  private val MostKept = 2

  /** Old runs' symbols and names stay reachable, so a compiler is replaced now and then. */
  private val MostRuns = 200

  /** Large sources use more memory, so this many characters count as one more run. */
  private val CharactersOfRun = 100000

  /** The most recently used compiler comes first. */
  private var kept = List.empty[WarmCompiler]

  def compile(request: Request, isCancelled: () => Boolean): Report = {
    val warm = take(request.setup)
    val report = new Report(request, isCancelled)
    val files =
      request.sources.filter(source => source.asFile || source.text.contains("package") && warm.instance.hasPackageClause(source.text))
    var isMixed = false
    def admit(own: OwnPackages): Unit = {
      isMixed = own.isMixed
      if (isMixed && warm.runs > 0) throw new NeedsNewCompiler
    }
    try {
      warm.instance.compile(report, files.toSet, admit)
      if (!request.project.exists(_.outlineOnly)) warm.runs += 1 + request.sources.map(_.text.length).sum / CharactersOfRun
      // The compiler is kept only after a run without an exception, since one that threw may be broken.
      if (isMixed) warm.instance.close() else keep(warm)
      report
    } catch {
      case _: NeedsNewCompiler =>
        warm.instance.close()
        compile(request, isCancelled)
    }
  }

  private def take(setup: Setup): WarmCompiler = {
    val (same, others) = kept.partition(_.setup == setup)
    kept = others
    same.headOption.getOrElse(new WarmCompiler(setup, create(setup), 0))
  }

  private def keep(warm: WarmCompiler): Unit = {
    val (usable, overused) = (warm :: kept).partition(_.runs < MostRuns)
    kept = usable.take(MostKept)
    (overused ++ usable.drop(MostKept)).foreach(_.instance.close())
  }
}
