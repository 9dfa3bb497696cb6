package tutor

import tutor.variance.Comparisons

trait VarianceSites { self: TutorGlobal =>

  /** The places in a typed tree where one type must conform to another. */
  final class Sites(comparisons: Comparisons[Type]) {
    def compare(tree: Tree): Unit = tree match {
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
        for ((argument, formal) <- arguments.zip(analyzer.formalTypes(function.tpe.paramTypes, arguments.size)))
          flows(argument, formal, isStandardCall)
      case TypeApply(function, arguments) if isSound(function.tpe) && function.symbol != null =>
        withinBounds(tree.pos, function.symbol, function.tpe.typeParams, arguments.map(_.tpe), identity)
      case written: TypeTree if written.original != null && isSound(written.tpe) =>
        written.tpe.foreach {
          case TypeRef(prefix, symbol, arguments) =>
            withinBounds(tree.pos, symbol, symbol.typeParams, arguments, _.asSeenFrom(prefix, symbol.owner))
          case _ => ()
        }
      case _ => ()
    }

    private def flows(value: Tree, required: Type, isStandardCall: Boolean): Unit = value match {
      case Block(_, result)    => flows(result, required, isStandardCall)
      case If(_, first, other) => List(first, other).foreach(flows(_, required, isStandardCall))
      case Match(_, cases)     => cases.foreach(each => flows(each.body, required, isStandardCall))
      case _: Function         => ()
      case _                   =>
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
      for (
        other <- member.allOverriddenSymbols
        if isSound(member.info) && isSound(other.info) && other.typeParams.size == member.typeParams.size
      )
        comparisons.rejected(
          "override",
          nameExtent(member),
          resultOf(member),
          resultOf(other),
          Some(member.decodedName),
          Some(other.owner.decodedName)
        )
    }
  }
}
