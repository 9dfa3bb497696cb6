package tutor

import tutor.variance.{Meaning, Shape, TypeParameter, TypeSystem}

trait VarianceTypes { self: TutorGlobal =>

  def typeParameterOf(symbol: Symbol): TypeParameter =
    TypeParameter(symbol.decodedName, if (symbol.isCovariant) 1 else if (symbol.isContravariant) -1 else 0)

  object Scala2Types extends TypeSystem[Type] {
    import definitions._

    def wildcardSign: String = "_"
    def intersectionSign: String = "with"
    def conforms(found: Type, required: Type): Boolean = found <:< required
    def isUnchecked(tpe: Type): Boolean = tpe.annotations.exists(_.matches(uncheckedVarianceClass))
    def mentions(tpe: Type, symbol: AnyRef): Boolean = tpe.exists(_.typeSymbolDirect eq symbol)
    def baseType(tpe: Type, ancestor: Type): Option[Type] = Some(tpe.baseType(ancestor.typeSymbol)).filter(_ != NoType)

    def show(tpe: Type): String = tpe match {
      case ConstantType(value) => value.escapedStringValue
      case _                   => tpe.toString
    }

    def shapeOf(tpe: Type): Shape[Type] = tpe match {
      case AnnotatedType(_, underlying)                                                    => shapeOf(underlying)
      case NullaryMethodType(result)                                                       => shapeOf(result)
      case TypeRef(_, _, List(only)) if isByNameParamType(tpe) || isRepeatedParamType(tpe) => shapeOf(only)
      case TypeRef(prefix, symbol, arguments)                                              => reference(tpe, prefix, symbol, arguments)
      case ExistentialType(unknowns, underlying)                                           => withWildcards(unknowns, underlying)
      case TypeBounds(lower, upper)                                                        => Shape.Bounds(lower, upper)
      case PolyType(_, bounds: TypeBounds)                                                 => shapeOf(bounds)
      case BoundedWildcardType(bounds)                                                     => Shape.Unsolved(bounds.lo, bounds.hi)
      case WildcardType                                                                    => Shape.Unsolved(NothingTpe, AnyTpe)
      case MethodType(parameters, result)                                                  => Shape.Method(parameters.map(_.tpe), result)
      case RefinedType(List(only), members) if members.isEmpty                             => shapeOf(only)
      case RefinedType(parents, members) if members.isEmpty                                => Shape.Intersection(parents)
      case RefinedType(parents, members)                                                   =>
        Shape.Refined(intersectionType(parents), members.toList.map(each => Shape.Member(each.decodedName, each.info, each.isAliasType)))
      case _: SingletonType => if (tpe.typeSymbol.isModuleClass) shapeOf(tpe.widen) else Shape.Singleton(tpe.widen)
      case _                => Shape.Other()
    }

    private def reference(tpe: Type, prefix: Type, symbol: Symbol, arguments: List[Type]): Shape[Type] = {
      val isProjection = !symbol.isStatic && prefix != NoPrefix && !prefix.isInstanceOf[SingletonType] && !prefix.typeSymbol.isModuleClass
      def named(meaning: Meaning[Type]): Shape[Type] = {
        val path = prefix match {
          case SingleType(_, value) if !value.isModule => plainName(value) + "."
          case _                                       => ""
        }
        val suffix = if (symbol.isModuleClass) ".type" else ""
        val name = if (symbol == ObjectClass) "AnyRef" else path + symbol.decodedName + suffix
        Shape.Named(symbol, name, symbol.fullName + suffix, symbol.typeParams.map(typeParameterOf), arguments, meaning)
      }
      if (symbol.isRefinementClass) shapeOf(symbol.info)
      else if (isProjection) Shape.Other()
      else if (symbol.isClass) named(Meaning.Class())
      else if (symbol.isAliasType) {
        val expansion = if (tpe.isHigherKinded) tpe.normalize.resultType.dealias.typeConstructor else tpe.betaReduce
        val keepsName = symbol == AnyRefClass || expansion.typeSymbolDirect.name == symbol.name && symbol.fullName.startsWith("scala.")
        if (keepsName) shapeOf(expansion)
        else if (tpe.isHigherKinded) Shape.Other()
        else named(Meaning.Alias(expansion, isExpanded = symbol.isLocalToThis || !symbol.owner.isClass))
      } else named(Meaning.Abstract(tpe.bounds.lo, tpe.bounds.hi, isCaptured = symbol.isExistentiallyBound || symbol.isGADTSkolem))
    }

    /** Only where each unknown is one whole argument, as a wildcard is. */
    private def withWildcards(unknowns: List[Symbol], underlying: Type): Shape[Type] = shapeOf(underlying) match {
      case named: Shape.Named[Type] =>
        val arguments = named.arguments.map(each => if (unknowns.contains(each.typeSymbolDirect)) each.bounds else each)
        val areWildcards = unknowns.forall { unknown =>
          named.arguments.count(_.typeSymbolDirect == unknown) == 1 && !arguments.exists(_.contains(unknown))
        }
        val meaning: Meaning[Type] = named.meaning match {
          case Meaning.Alias(expansion, isExpanded) => Meaning.Alias(existentialAbstraction(unknowns, expansion), isExpanded)
          case other                                => other
        }
        if (areWildcards) named.copy(arguments = arguments, meaning = meaning) else Shape.Other()
      case _ => Shape.Other()
    }
  }
}
