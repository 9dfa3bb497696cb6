package tutor

import tutor.crash.{
  ClassShape,
  ClassSystem,
  CrashFact,
  CrashFacts,
  MemberShape,
  ParameterListShape,
  ParameterShape,
  TypeParameterShape,
  TypeTerm
}

trait CrashShapes { self: TutorGlobal =>

  final class CrashCollector extends Collector {
    def afterTyper(unit: CompilationUnit): List[CrashFact] = exitingTyper {
      val errors = report.errors.flatMap(error => mismatches.of(error).map(error -> _))
      typedCode.toList.flatMap(new CrashFacts(_, new Scala2Classes(unit.body)).of(errors))
    }
  }

  private final class Scala2Classes(tree: Tree) extends ClassSystem[Type] {
    import definitions._

    def ownClasses: List[Type] = tree
      .collect { case definition: ImplDef if isWritten(definition.pos) && definition.symbol.exists => definition.symbol }
      .filterNot(symbol => symbol.isAnonymousClass || symbol.isSynthetic || isWrapperObject(symbol))
      .map(symbol => if (symbol.isModule) symbol.moduleClass.tpe else symbol.tpe)

    def literalClasses: List[Type] = List(StringTpe, IntTpe, BooleanTpe, DoubleTpe)

    def pathOf(tpe: Type): Option[String] = {
      def path(symbol: Symbol): Option[String] =
        if (symbol.owner.isTerm || symbol.owner.isEffectiveRoot) Some(symbol.decodedName)
        else if (symbol.owner.isPackageObjectClass) path(symbol.owner.owner).map(_ + "." + symbol.decodedName)
        else if (symbol.owner.isModuleClass) path(symbol.owner).map(_ + "." + symbol.decodedName)
        else None
      val symbol = tpe.typeSymbol
      if (symbol == ObjectClass) Some("scala.AnyRef") else path(symbol).map(_ + (if (symbol.isModuleClass) ".type" else ""))
    }

    def asParameter(tpe: Type): Option[TypeTerm] = Some(tpe.typeSymbolDirect).filter(_.isTypeParameterOrSkolem).map { symbol =>
      TypeTerm(if (symbol.owner.isClass) "parameter" else "method-parameter", symbol.decodedName)
    }

    def shapeOf(tpe: Type, term: Type => TypeTerm, mention: Type => TypeTerm): ClassShape = {
      val cls = tpe.typeSymbol.initialize
      def typeParameter(symbol: Symbol) = {
        val bounds = symbol.info.resultType.bounds
        TypeParameterShape(symbol.decodedName, symbol.typeParams.size, term(bounds.lo), term(bounds.hi))
      }
      def parameter(symbol: Symbol) =
        ParameterShape(
          symbol.decodedName,
          term(dropByName(repeatedToSingle(symbol.tpe))),
          symbol.hasDefault,
          isByNameParamType(symbol.tpe),
          isRepeatedParamType(symbol.tpe)
        )
      def member(symbol: Symbol) = {
        val info = cls.thisType.memberType(symbol)
        val sort =
          if (!symbol.isGetter) "def"
          else if (symbol.setterIn(symbol.owner).isPublic && symbol.setterIn(symbol.owner).exists) "var"
          else "val"
        val lists =
          info.paramss.map(list => ParameterListShape(list.map(parameter), Some("implicit").filter(_ => list.exists(_.isImplicit))))
        val typeParameters = info.typeParams.map(typeParameter)
        MemberShape(
          symbol.decodedName,
          sort,
          symbol.isPublic,
          symbol.isDeferred,
          symbol.isFinal,
          symbol.isLazy,
          pointOf(symbol),
          typeParameters,
          lists,
          term(info.finalResultType)
        )
      }
      def isListed(symbol: Symbol) =
        symbol.isMethod && !symbol.isConstructor && !symbol.isSetter && !symbol.isPrivate && !symbol.isSynthetic && (symbol.isDeferred && symbol.owner != AnyClass || !isInScalaOrJavaLibrary(
          symbol.owner
        ))
      val constructors = cls.info.decl(nme.CONSTRUCTOR).alternatives.filter(each => each.exists && each.isPublic)
      ClassShape(
        mention(cls.tpe),
        isObject = cls.isModuleClass,
        isTrait = cls.isTrait,
        isAbstract = cls.isAbstractClass || cls.isTrait,
        isExtensible = !cls.isFinal && !cls.isModuleClass && (!cls.isSealed || pointOf(cls).isDefined),
        isStandard = isInScalaOrJavaLibrary(cls),
        pointOf(cls),
        cls.typeParams.map(typeParameter),
        constructors.map(member),
        cls.info.baseClasses.drop(1).map(each => mention(cls.tpe.baseType(each))),
        cls.info.members.sorted.filter(isListed).map(member)
      )
    }
  }
}
