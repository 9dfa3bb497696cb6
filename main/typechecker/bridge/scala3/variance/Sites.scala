package tutor
package variance

import dotty.tools.dotc.ast.tpd.*
import dotty.tools.dotc.core.Contexts.*
import dotty.tools.dotc.core.Flags.*
import dotty.tools.dotc.core.Symbols.*
import dotty.tools.dotc.core.Types.*

/** The places in a typed tree where one type must conform to another. */
final class Sites(comparisons: Comparisons[Type])(using Context):
  def compare(tree: Tree): Unit = tree match
    case definition: ValOrDefDef if tree.symbol.exists =>
      if isWritten(definition.tpt) then flows(definition.rhs, definition.tpt.tpe, isStandardCall = false)
      if tree.symbol.owner.isClass && !tree.symbol.is(Synthetic) then overrides(tree.symbol)
    case Assign(target, value) if isSound(target)                                  => flows(value, target.tpe.widen, isStandardCall = false)
    case Typed(value, ascribed) if isWritten(ascribed) && isSound(ascribed)        => flows(value, ascribed.tpe, isStandardCall = false)
    case Apply(function, arguments) if isSound(function) && function.symbol.exists =>
      val owner = function.symbol.owner
      val isStandardCall = owner.fullName.toString.startsWith("scala.") && !defn.isFunctionClass(owner)
      for (argument, formal) <- arguments.zip(function.tpe.widen.firstParamTypes) do flows(argument, formal.widenExpr, isStandardCall)
    case TypeApply(function, arguments) if isSound(function) && !function.symbol.isConstructor && arguments.forall(isSound) =>
      function.tpe.widen match
        case method: PolyType if method.paramNames.size == arguments.size =>
          withinBounds(
            plainName(function.symbol),
            method.paramNames.map(_.toString),
            arguments,
            method.instantiateParamInfos(arguments.map(_.tpe))
          )
        case _ => ()
    case AppliedTypeTree(constructor, arguments) if isSound(tree) && isSound(constructor) && arguments.forall(isSound) =>
      val parameters = constructor.tpe.typeParams
      if parameters.size == arguments.size then
        // As in scalac's own check: a class's bounds, seen from the applied type, hold its arguments already.
        def instantiated(bound: Type) =
          if parameters.exists(_.isInstanceOf[Symbol]) then bound
          else HKTypeLambda.fromParams(parameters, bound).appliedTo(arguments.map(_.tpe))
        val bounds = parameters.map: each =>
          val declared = each.paramInfoAsSeenFrom(tree.tpe)
          if declared.bounds.lo.isExactlyNothing && declared.bounds.hi.isExactlyAny then declared
          else TypeBounds(instantiated(declared.bounds.lo), instantiated(declared.bounds.hi))
        withinBounds(plainName(constructor.tpe.typeSymbol), parameters.map(_.paramName.toString), arguments, bounds)
    case _ => ()

  private def isSound(tree: Tree): Boolean = tree.hasType && tree.tpe.exists && !tree.tpe.widen.isErroneous

  private def flows(value: Tree, required: Type, isStandardCall: Boolean): Unit = value match
    case _: Closure                      => ()
    case Block(_, result)                => flows(result, required, isStandardCall)
    case NamedArg(_, argument)           => flows(argument, required, isStandardCall)
    case If(_, first, other)             => List(first, other).foreach(flows(_, required, isStandardCall))
    case Match(_, cases)                 => cases.foreach(each => flows(each.body, required, isStandardCall))
    case Typed(SeqLiteral(items, of), _) => items.foreach(flows(_, of.tpe, isStandardCall))
    case _                               =>
      if isWritten(value) && isSound(value) && !required.isErroneous && !required.isRepeatedParam then
        comparisons.accepted(extentOf(value.span), value.tpe.widen, required, isStandardCall)

  private def withinBounds(owner: String, names: List[String], arguments: List[Tree], bounds: List[Type]): Unit =
    for (name, argument, range) <- names.lazyZip(arguments).lazyZip(bounds) if isWritten(argument) do
      comparisons.bounded(extentOf(argument.span), owner, name, argument.tpe, range.bounds.lo, range.bounds.hi)

  private def overrides(member: Symbol): Unit =
    lazy val ownParameters = member.paramSymss.flatten.filter(_.isType).map(_.typeRef)
    def resultOf(symbol: Symbol) = member.owner.thisType.memberInfo(symbol) match
      case method: PolyType if method.paramNames.size == ownParameters.size => method.instantiate(ownParameters).finalResultType
      case other                                                            => other.finalResultType
    for other <- member.allOverriddenSymbols if !member.info.isErroneous && !other.info.isErroneous do
      comparisons.rejected(
        "override",
        nameExtent(member),
        resultOf(member),
        resultOf(other),
        Some(plainName(member)),
        Some(plainName(other.owner))
      )
