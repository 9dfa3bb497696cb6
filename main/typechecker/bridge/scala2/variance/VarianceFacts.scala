package tutor

import com.google.gson.JsonObject
import scala.collection.mutable
import scala.tools.nsc.reporters.StoreReporter
import tutor.variance.Comparisons

trait VarianceFacts extends VarianceTypes with VarianceSignatures { self: TutorGlobal =>

  final class VarianceCollector(messages: StoreReporter) extends Collector {
    private val comparisons = new Comparisons[Type](Scala2Types)
    private var mismatches = List.empty[(Type, Type, String, Position)]
    private var lastTyped: Position = NoPosition
    private var patterns = List.empty[Position]
    private var parameterUses: ParameterUses = _

    override def mismatched(found: Type, required: Type, wording: String): Unit = mismatches ::= ((found, required, wording, lastTyped))

    override def typed(tree: Tree, tpe: Type, context: analyzer.Context, expected: Type): Unit = lastTyped = tree.pos

    override def afterParser(unit: CompilationUnit): Unit = {
      parameterUses = new ParameterUses(unit.body)
      patterns = unit.body.collect { case CaseDef(pattern, _, _) if pattern.pos.isRange => pattern.pos }
    }

    def afterTyper(unit: CompilationUnit): Any = exitingTyper {
      messages.infos.foreach(info => if (info.severity == messages.ERROR) addMismatch(info.pos.finalPosition, info.msg))
      val parameters = mutable.LinkedHashMap.empty[Symbol, List[JsonObject]]
      foreachWritten(unit.body) { tree =>
        val isDeclaration = tree.isInstanceOf[ClassDef] || tree.isInstanceOf[TypeDef] && tree.symbol.isAliasType
        if (isDeclaration && tree.symbol.exists) parameters(tree.symbol) = parameterUses.of(tree.symbol)
        compare(tree)
      }
      comparisons.facts ++ parameters.values.flatten
    }

    /** A pattern need not be a subtype of what it matches, so its errors are another topic's. */
    private def addMismatch(pos: Position, message: String): Unit =
      if (pos.isDefined && pos.source.file.name == report.subject.name && !patterns.exists(_.includes(pos))) {
        val candidates = mismatches.filter(each => message.contains(each._3))
        val nearby = candidates.find(each => each._4.isDefined && each._4.line == pos.line)
        for ((found, required, _, _) <- nearby.orElse(candidates.headOption) if !found.resultType.isInstanceOf[MethodType]) {
          val actual = found match {
            case PolyType(parameters, result) => result.subst(parameters, parameters.map(_ => WildcardType))
            case _                            => if (required.dealias.isInstanceOf[SingletonType]) found else found.widen
          }
          val wanted = withUnsolved(required)
          val isBound = required.typeArgs.isEmpty && isUndetermined(required.typeSymbolDirect)
          if (isBound)
            comparisons.bounded(extentOf(pos), required.typeSymbol.owner.decodedName, required.typeSymbol.decodedName, actual, wanted.bounds.lo, wanted.bounds.hi)
          else if (!actual.isInstanceOf[MethodType]) comparisons.rejected("mismatch", extentOf(pos), withUnsolved(actual), wanted)
        }
      }

    /** Inside its own method a type parameter is a skolem, and a constructor call works on copies of the class's. */
    private def isUndetermined(symbol: Symbol): Boolean =
      symbol.isTypeParameter && (symbol.owner.isMethod || symbol.owner.isClass && !symbol.owner.typeParams.contains(symbol))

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

    private def compare(tree: Tree): Unit = tree match {
      case definition: ValOrDefDef if definition.symbol.exists =>
        definition.tpt match {
          case written: TypeTree if written.original != null => flows(definition.rhs, written.tpe, isStandardCall = false)
          case _                                             => ()
        }
        if (definition.symbol.owner.isClass) overrides(definition.symbol)
      case Assign(target, value)                  => flows(value, target.tpe, isStandardCall = false)
      case Typed(value, ascribed) if value.isTerm => flows(value, ascribed.tpe, isStandardCall = false)
      case Apply(function, arguments) if isSound(function.tpe) && function.symbol != null && function.symbol.exists =>
        val isStandardCall = function.symbol.fullName.startsWith("scala.") && !definitions.isFunctionSymbol(function.symbol.owner)
        for ((argument, formal) <- arguments.zip(analyzer.formalTypes(function.tpe.paramTypes, arguments.size))) flows(argument, formal, isStandardCall)
      case TypeApply(function, arguments) if isSound(function.tpe) && function.symbol != null && arguments.forall(each => isWritten(each.pos)) =>
        withinBounds(tree.pos, function.symbol, function.tpe.typeParams, arguments.map(_.tpe), identity)
      case written: TypeTree if written.original != null && isSound(written.tpe) =>
        written.tpe.foreach {
          case TypeRef(prefix, symbol, arguments) => withinBounds(tree.pos, symbol, symbol.typeParams, arguments, _.asSeenFrom(prefix, symbol.owner))
          case _                                  => ()
        }
      case _ => ()
    }

    private def isSound(tpe: Type): Boolean = tpe != null && tpe != NoType && !tpe.isErroneous

    private def flows(value: Tree, required: Type, isStandardCall: Boolean): Unit = value match {
      case Block(_, result)    => flows(result, required, isStandardCall)
      case If(_, first, other) => List(first, other).foreach(flows(_, required, isStandardCall))
      case Match(_, cases)     => cases.foreach(each => flows(each.body, required, isStandardCall))
      case _: Function         => ()
      case _ =>
        if (isWritten(value.pos) && isSound(value.tpe) && isSound(required))
          comparisons.accepted(extentOf(value.pos), value.tpe.widen, required, isStandardCall)
    }

    private def withinBounds(pos: Position, owner: Symbol, parameters: List[Symbol], arguments: List[Type], seen: Type => Type): Unit =
      if (parameters.size == arguments.size && arguments.forall(each => isSound(each) && !each.typeSymbolDirect.isExistentiallyBound))
        for ((parameter, argument) <- parameters.zip(arguments) if parameter.typeParams.isEmpty && !parameter.info.bounds.isEmptyBounds) {
          val bounds = seen(parameter.info).instantiateTypeParams(parameters, arguments).bounds
          comparisons.bounded(extentOf(pos), owner.decodedName, parameter.decodedName, argument, bounds.lo, bounds.hi)
        }

    private def overrides(defined: Symbol): Unit = {
      val member = if (defined.isMethod) defined else defined.getterIn(defined.owner)
      def resultOf(symbol: Symbol) = {
        val info = member.owner.thisType.memberType(symbol)
        info.resultType.substSym(info.typeParams, member.typeParams).finalResultType
      }
      for (other <- member.allOverriddenSymbols if isSound(member.info) && isSound(other.info) && other.typeParams.size == member.typeParams.size)
        comparisons.rejected("override", nameExtent(member), resultOf(member), resultOf(other), Some(member.decodedName), Some(other.owner.decodedName))
    }
  }
}
