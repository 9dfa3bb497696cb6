package tutor

import com.google.gson.JsonObject
import scala.collection.mutable
import scala.tools.nsc.reporters.StoreReporter
import tutor.variance.Comparisons

trait VarianceFacts extends VarianceTypes with VarianceSignatures with VarianceSites { self: TutorGlobal =>

  final class VarianceCollector(messages: StoreReporter) extends Collector {
    private val comparisons = new Comparisons[Type](Scala2Types)
    private var mismatches = List.empty[Mismatch]
    private var lastTyped: Position = NoPosition
    private var lastOwner: Symbol = NoSymbol
    private var patterns = List.empty[Position]
    private var parameterUses: ParameterUses = _

    /** One that breaks a bound is missing from the final tree. */
    private var typeApplications = List.empty[Tree]

    override def mismatched(found: Type, required: Type, wording: String): Unit =
      mismatches ::= new Mismatch(found, required, wording, lastTyped, lastOwner)

    override def typed(tree: Tree, tpe: Type, context: analyzer.Context, expected: Type): Unit = {
      lastTyped = tree.pos
      lastOwner = context.owner
      tree match {
        case TypeApply(_, arguments) if arguments.forall(each => isWritten(each.pos)) => typeApplications ::= tree
        case _                                                                        => ()
      }
    }

    override def afterParser(unit: CompilationUnit): Unit = {
      parameterUses = new ParameterUses(unit.body)
      patterns = unit.body.collect { case CaseDef(pattern, _, _) if pattern.pos.isRange => pattern.pos }
    }

    def afterTyper(unit: CompilationUnit): Any = exitingTyper {
      messages.infos.foreach(info => if (info.severity == messages.ERROR) addMismatch(info.pos.finalPosition, info.msg))
      val sites = new Sites(comparisons)
      val parameters = mutable.LinkedHashMap.empty[Symbol, List[JsonObject]]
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

    /** A pattern need not be a subtype of what it matches, so its errors are another topic's. */
    private def addMismatch(pos: Position, message: String): Unit =
      if (pos.isDefined && pos.source.file.name == report.subject.name && !patterns.exists(_.includes(pos))) {
        val candidates = mismatches.filter(each => message.contains(each.wording))
        val nearby = candidates.find(each => each.near.isDefined && each.near.line == pos.line)
        nearby.orElse(candidates.headOption).foreach(_.addTo(comparisons, pos))
      }
  }

  /** An error keeps only the `wording` of its types. `near` and `owner` are where the typer was. */
  private final class Mismatch(found: Type, required: Type, val wording: String, val near: Position, owner: Symbol) {
    def addTo(comparisons: Comparisons[Type], pos: Position): Unit = {
      val actual = found match {
        case PolyType(parameters, result) => result.subst(parameters, parameters.map(_ => WildcardType))
        case _                            => if (required.dealias.isInstanceOf[SingletonType]) found else found.widen
      }
      if (!actual.isInstanceOf[MethodType]) comparisons.mismatched(extentOf(pos), withUnsolved(actual), withUnsolved(required))
    }

    /** Inside its own method a type parameter is a skolem, and a class's own have no meaning outside it. */
    private def isUndetermined(symbol: Symbol): Boolean = symbol.isTypeParameter && {
      val isForeign = !owner.hasTransOwner(symbol.owner) || !symbol.owner.typeParams.contains(symbol)
      symbol.owner.isTerm || symbol.owner.isClass && isForeign
    }

    private def withUnsolved(tpe: Type): Type = {
      def unsolved(parameter: Symbol) = parameter.info.map(part => if (isUndetermined(part.typeSymbolDirect)) WildcardType else part) match {
        case bounds: TypeBounds => BoundedWildcardType(bounds)
        case _                  => WildcardType
      }
      tpe.map {
        case variable: TypeVar                               => if (variable.instValid) variable.inst else WildcardType
        case TypeRef(_, symbol, _) if isUndetermined(symbol) => unsolved(symbol)
        case other                                           => other
      }
    }
  }
}
