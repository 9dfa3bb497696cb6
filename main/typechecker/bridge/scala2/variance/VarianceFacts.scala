package tutor

import scala.collection.mutable
import tutor.variance.{AskedSubtyping, Comparisons, ParameterUse}

trait VarianceFacts extends VarianceTypes with VarianceSignatures with VarianceSites { self: TutorGlobal =>

  final class SubtypingCollector extends Collector {
    def afterTyper(unit: CompilationUnit): List[Data] = exitingTyper(AskedSubtyping.of(typedCode.get))
  }

  final class VarianceCollector extends Collector {
    private val comparisons = new Comparisons[Type](Scala2Types)
    private var patterns = List.empty[Extent]
    private var parameterUses: ParameterUses = _

    /** One that breaks a bound is missing from the final tree. */
    private var typeApplications = List.empty[Tree]

    override def typed(tree: Tree, tpe: Type, context: analyzer.Context, expected: Type): Unit = tree match {
      case TypeApply(_, arguments) if arguments.forall(each => isWritten(each.pos)) => typeApplications ::= tree
      case _                                                                        => ()
    }

    override def afterParser(unit: CompilationUnit): Unit = {
      parameterUses = new ParameterUses(unit.body)
      patterns = unit.body.collect { case CaseDef(pattern, _, _) if pattern.pos.isRange => extentOf(pattern.pos) }
    }

    def afterTyper(unit: CompilationUnit): List[Data] = exitingTyper {
      // A pattern need not be a subtype of what it matches, so its errors are another topic's.
      for (
        error <- report.errors if !patterns.exists(_.contains(error.span)); (found, required) <- mismatches.of(error)
        if !found.isInstanceOf[MethodType]
      )
        comparisons.mismatched(error, found, required)
      val sites = new Sites(comparisons)
      val parameters = mutable.LinkedHashMap.empty[Symbol, List[ParameterUse]]
      typeApplications.reverse.foreach(sites.compare)
      foreachWritten(unit.body) {
        case declaration @ (_: ClassDef | _: TypeDef) =>
          val symbol = declaration.symbol
          if (symbol.isClass || symbol.isAliasType) parameters(symbol) = parameterUses.of(symbol)
        case _: TypeApply => ()
        case other        => sites.compare(other)
      }
      comparisons.facts ++ parameters.values.flatten
    }
  }
}
