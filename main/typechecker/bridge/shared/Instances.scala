package tutor

/** A compiler of either family. */
trait Instance {
  def hasPackageClause(text: String): Boolean
  def compile(report: Report, files: Set[Source]): Unit
  def close(): Unit
}

/** The request gets no verdict. `code` is one of the `snippetRefusals` of main/shared/refusal.ts. */
class Refused(val code: String, message: String) extends Exception(message)

final class BadOptions(message: String) extends Refused("bad-options", message)

/** Keeps compilers warm. A run's definitions live in a package that no later run names, which is what keeps runs apart. */
final class Instances(create: Setup => Instance) {
  private final class Warm(val setup: Setup, val instance: Instance, var runs: Int)

  private val MostKept = 2

  /** Old runs' symbols and names stay reachable, so a compiler is replaced now and then. */
  private val MostRuns = 200

  /** The last used comes first. */
  private var kept = List.empty[Warm]

  def compile(report: Report): Unit = {
    val request = report.request
    val warm = take(request.setup)
    val files = request.sources.filter(source => source.asFile || source.text.contains("package") && warm.instance.hasPackageClause(source.text))
    if (files.isEmpty) {
      // Kept only afterwards: a compiler that threw is in no state to be trusted.
      warm.instance.compile(report, Set.empty)
      warm.runs += 1
      keep(warm)
    } else {
      keep(warm)
      // Its definitions would land in packages that later runs can name.
      val single = create(request.setup)
      try single.compile(report, files.toSet)
      finally single.close()
    }
  }

  private def take(setup: Setup): Warm = {
    val (same, others) = kept.partition(_.setup == setup)
    kept = others
    same.headOption.getOrElse(new Warm(setup, create(setup), 0))
  }

  private def keep(warm: Warm): Unit = {
    val (young, worn) = (warm :: kept).partition(_.runs < MostRuns)
    kept = young.take(MostKept)
    (worn ++ young.drop(MostKept)).foreach(_.instance.close())
  }
}
