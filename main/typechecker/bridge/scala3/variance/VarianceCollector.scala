package tutor
package variance

import dotty.tools.dotc.CompilationUnit
import dotty.tools.dotc.ast.tpd.*
import dotty.tools.dotc.core.Contexts.*
import scala.collection.mutable

final class VarianceCollector extends Collector:
  def afterTyper(unit: CompilationUnit)(using Context): List[Data] =
    val types = Scala3Types()
    val comparisons = Comparisons(types)
    for error <- job.report.errors; (found, required) <- job.mismatches.of(error) do comparisons.mismatched(error, found, required)

    val sites = Sites(comparisons)
    val uses = ParameterUses(types)
    val parameters = mutable.ListBuffer.empty[ParameterUse]
    val traverser = new UnexpandedTraverser:
      def visit(tree: Tree)(using Context): Unit =
        if isWritten(tree) && tree.hasType then
          sites.compare(tree)
          tree match
            case definition: TypeDef if tree.symbol.exists => parameters ++= uses.of(definition)
            case _                                         => ()
    traverser.traverse(unit.tpdTree)
    comparisons.facts ++ parameters
