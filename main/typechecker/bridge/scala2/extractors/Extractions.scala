package tutor

/** Reads an extractor's signature as the pattern matcher does. */
trait Extractions { self: TutorGlobal =>

  def isKnown(tpe: Type): Boolean = isSound(tpe) && !tpe.isWildcard

  /** The pattern without the `ClassTag` extractor that the typer put around it. */
  def untagged(pattern: Tree): Tree = pattern match {
    case UnApply(call, List(inner)) if call.symbol.owner.isSubClass(definitions.ClassTagClass) && inner.pos.sameRange(pattern.pos) => inner
    case _ => pattern
  }

  def areUnrelated(one: Type, other: Type): Boolean = {
    val (a, b) = (one.typeSymbol, other.typeSymbol)
    a.isClass && b.isClass && !a.isRefinementClass && !b.isRefinementClass && !a.isSubClass(b) && !b.isSubClass(a) &&
    (a.isFinal || b.isFinal || !a.isTrait && !b.isTrait)
  }

  def classesOf(tested: Type): List[String] = tested.dealias.underlying match {
    case _ if tested.dealias.isInstanceOf[SingletonType]                             => Nil
    case TypeRef(_, symbol, _) if symbol.isClass && symbol != definitions.ArrayClass =>
      symbol.baseClasses.map(each => scala.reflect.NameTransformer.decode(each.fullName))
    case _ => Nil
  }

  def erasedIn(tested: Type): Option[ErasedPart] = {
    val symbol = tested.dealias.typeSymbol
    if (symbol.isAbstractType) Some(ErasedPart("whole", symbol.decodedName))
    else if (symbol != definitions.ArrayClass && tested.dealias.typeArgs.nonEmpty) Some(ErasedPart("arguments", symbol.decodedName))
    else None
  }

  /** The pattern's type as an instance of the input's class, if that has other type arguments than the input. */
  def clashingBase(own: Type, input: Type): Option[Type] =
    Some(own.baseType(input.typeSymbol)).filter { base =>
      base != NoType && own.typeSymbol != input.typeSymbol && base.typeArgs.nonEmpty && !base.exists(
        _.typeSymbolDirect.isAbstractType
      ) && !(base <:< input)
    }

  /** The type parameter of a class that alone keeps `base` from fitting `input`. Matching refines only those of methods. */
  def classParameterAt(base: Type, input: Type): Option[ClassParameter] = {
    val parameters = input.dealias.typeArgs
      .map(_.typeSymbolDirect)
      .filter(each => each.isTypeParameter && each.owner.isClass && each.info.bounds.isEmptyBounds)
    val fits = base <:< input.dealias.subst(parameters, parameters.map(_ => WildcardType))
    parameters.headOption
      .filter(_ => fits && parameters.distinct == parameters)
      .map(each => ClassParameter(each.decodedName, each.owner.decodedName))
  }

  /** Describes a pattern that was typed without an error, and that has `count` sub-patterns. */
  def extractionOf(pattern: Tree, count: Int): Option[Extraction[Type]] = pattern match {
    case UnApply(call, _) if isKnown(call.tpe) =>
      val applied = treeInfo.dissectApplied(call)
      applied.callee.tpe.paramTypes.headOption.map(ofResult(call.symbol, _, call.tpe.finalResultType, count))
    case Apply(constructor: TypeTree, _) if isKnown(constructor.tpe) =>
      Some(ofCaseClass(constructor.tpe.finalResultType, constructor.tpe.params))
    case _ => None
  }

  /** Describes a pattern that has an error, from the type of its extractor. */
  def declaredExtraction(extractor: Type, count: Int): Option[Extraction[Type]] = {
    val method = analyzer.unapplyMember(extractor)
    if (!method.exists || method.isOverloaded) None
    else {
      val signature = extractor.memberType(method)
      Some(signature.paramTypes).filter(_.size == 1 && isKnown(signature)).map(_.head).map { takes =>
        if (method.isCase) ofCaseClass(takes, takes.memberType(takes.typeSymbol.primaryConstructor).params)
        else ofResult(method, takes, signature.finalResultType, count)
      }
    }
  }

  private def ofCaseClass(takes: Type, fields: List[Symbol]): Extraction[Type] = {
    val (repeated, fixed) = fields.map(_.tpe).partition(definitions.isRepeatedParamType)
    Extraction(repeated.nonEmpty, takes, None, "case-class", fixed, repeated.headOption, Some(fields.map(_.decodedName)))
  }

  private def ofResult(method: Symbol, takes: Type, result: Type, count: Int): Extraction[Type] = {
    val isSequence = method.name == nme.unapplySeq
    val invalid = Extraction[Type](isSequence, takes, Some(result), "invalid", Nil)
    val content = memberResult(result, "get")
    if (!isSequence && result.typeSymbol == definitions.BooleanClass) invalid.copy(convention = "boolean")
    else if (content == NoType || memberResult(result, "isEmpty").typeSymbol != definitions.BooleanClass) invalid
    else {
      val convention = if (result.typeSymbol.isSubClass(definitions.OptionClass)) "option" else "name-based"
      val selectors = Iterator.from(1).map(index => memberResult(content, "_" + index)).takeWhile(_ != NoType).toList
      val values = if (selectors.size > 1 && (isSequence || count != 1)) selectors else List(content)
      if (!isSequence) invalid.copy(convention = convention, offers = values)
      else
        elementOf(values.last).fold(invalid)(element =>
          invalid.copy(convention = convention, offers = values.init, repeated = Some(element))
        )
    }
  }

  private def memberResult(owner: Type, name: String): Type = {
    val member = owner.nonPrivateMember(TermName(name)).filter(_.paramss.flatten.isEmpty)
    if (member.exists && !member.isOverloaded) owner.memberType(member).finalResultType else NoType
  }

  private def elementOf(sequence: Type): Option[Type] =
    sequence.nonPrivateMember(nme.apply).alternatives.filter(_.exists).map(sequence.memberType).collectFirst {
      case MethodType(List(index), element) if index.tpe.typeSymbol == definitions.IntClass => element
    }
}
