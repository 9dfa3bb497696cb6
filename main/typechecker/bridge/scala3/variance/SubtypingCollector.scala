package tutor
package variance

import dotty.tools.dotc.CompilationUnit
import dotty.tools.dotc.core.Contexts.*

final class SubtypingCollector extends Collector:
  def afterTyper(unit: CompilationUnit)(using Context): List[Data] = AskedSubtyping.of(job.typedCode.get)
