package tutor

import tutor.code.{Access, Code, Member, Parameter, ParameterList, Signature, Sort, TypedCode}
import tutor.variance.TypeSystem

trait Scala2Code extends CodeReading with Typings { self: TutorGlobal =>

  /** Ask it only at the typer's phase, or the next. It finds conversions only at the typer's. */
  final class TypedScala2(parsed: Tree, log: TypingLog) extends TypedCode[Type] {
    private lazy val reader = new CodeReader(parsed)

    def types: TypeSystem[Type] = Scala2Types
    def text: String = report.subject.text
    def root: Code = reader.root

    def treeOf(code: Code): Option[Tree] = Option(reader.trees.get(code))
    def typingOf(code: Code): Option[Typing] = treeOf(code).flatMap(log.of)
    def contextAt(code: Code): Option[analyzer.Context] =
      (code :: code.ancestors).iterator.map(typingOf).collectFirst { case Some(it) => it.context }

    def typeOf(code: Code): Option[Type] =
      if (code.isDefinition) referents(code).headOption.map(_.signature.result).filter(isSound)
      else
        typingOf(code).flatMap { typing =>
          val adapted = typing.tree match {
            case _: ApplyImplicitView => None
            // A value that was discarded or widened to fit has the type that it had before.
            case tree =>
              val own = typing.before match {
                case NullaryMethodType(result) => result
                case other                     => other
              }
              if (isValue(own) && !own.exists(_.typeSymbolDirect.isTypeParameter)) None else Some(tree.tpe)
          }
          val before = Option(typing.before).map {
            case PolyType(_, NullaryMethodType(result)) => result
            case NullaryMethodType(result)              => result
            case other                                  => other
          }
          (adapted ++ before).find(isValue).map(found => withUnsolved(found.widen, typing.context.owner))
        }

    def expectedAt(code: Code): Option[Type] =
      typingOf(code)
        .filter(typing => isValue(typing.expected) && typing.expected != WildcardType)
        .map(it => withUnsolved(it.expected, it.context.owner))

    def parameterCountOf(lambda: Code): Int = treeOf(lambda).collect { case Function(parameters, _) => parameters.size }.sum

    def hasFailed(code: Code): Boolean = typingOf(code).exists(typing => !isSound(typing.before))

    def referents(code: Code): List[Member[Type]] =
      if (code.isDefinition) treeOf(code).map(_.symbol).filter(isKnown).toList.map(symbol => member(symbol, symbol.info))
      else if (typingOf(code).isEmpty) typeConstructorOf(code).toList.map(symbol => member(symbol, symbol.info))
      else
        typingOf(code).toList.filter(typing => isKnown(typing.symbol) && typing.before != null).flatMap { typing =>
          val named = typing.before match {
            case OverloadedType(prefix, alternatives) => alternatives.map(each => member(each, prefix.memberType(each)))
            case _: MethodType | _: PolyType          => List(member(typing.symbol, typing.before))
            case _ if typing.symbol.isType            => List(member(typing.symbol, typing.symbol.info))
            case seen                                 => List(member(typing.symbol, if (isSound(seen)) seen.widen else typing.symbol.info))
          }
          orApplyMethods(code, named)
        }

    /** The typer takes a short cut to the `List` of `List[A]`, which the log does not see. */
    private def typeConstructorOf(code: Code): Option[Symbol] = (code.parent.flatMap(treeOf), treeOf(code)) match {
      case (Some(_: AppliedTypeTree), Some(Ident(name))) => contextAt(code).map(_.lookupSymbol(name, _ => true).symbol).filter(isKnown)
      case _                                             => None
    }

    def membersOf(owner: Type, name: String): List[Member[Type]] = {
      val term = TermName(name).encode.toTermName
      // A class's fields and plain parameters may be filed under the name with a space after it.
      val terms = List(term, term.localName).map(owner.member).find(isKnown).toList
      (terms ++ Some(owner.member(term.toTypeName)).filter(isKnown))
        .flatMap(_.alternatives)
        .map(each => member(each, owner.memberType(each)))
    }

    def memberNames(owner: Type, isType: Boolean): List[String] =
      namesOf(if (owner.typeSymbol.hasPackageFlag) owner.decls.toList else owner.baseClasses.flatMap(_.info.decls.toList), isType)

    def namesInScope(at: Code, isType: Boolean): List[String] = contextAt(at).toList.flatMap { context =>
      val chain = context.enclosingContextChain
      val local = chain.map(_.scope).distinct.flatMap(scope => namesOf(scope.toList, isType))
      val inherited = chain
        .map(_.owner)
        .distinct
        .filter(owner => owner.isClass && !owner.hasPackageFlag)
        .flatMap(owner => memberNames(owner.thisType, isType))
      val imported = context.imports.filter(each => isSound(each.qual.tpe)).flatMap { each =>
        each.tree.selectors.flatMap { selector =>
          if (selector.name == nme.WILDCARD) memberNames(each.qual.tpe, isType) else Option(selector.rename).map(_.decoded).toList
        }
      }
      (local ++ inherited ++ imported).distinct
    }

    def offers(at: Code, owner: Type, name: String): Boolean = {
      val term = TermName(name).encode
      membersOf(owner, name).exists(each => !each.isType && each.access == Access.Public) ||
      owner.typeSymbol != definitions.NothingClass && contextAt(at).exists(silentTyper(_).viewExists(owner, analyzer.HasMember(term)))
    }

    private def silentTyper(context: analyzer.Context): analyzer.Typer = analyzer.newTyper(context.makeSilent(false))

    protected def staticType(owner: String): Option[Type] = {
      val home =
        owner.split('.').foldLeft[Symbol](rootMirror.RootPackage)((outer, part) => outer.info.member(TermName(part)).filter(_.isModule))
      if (home == NoSymbol) None else Some(home.moduleClass.thisType)
    }

    def definitionOfType(tpe: Type): Option[Member[Type]] =
      Some(tpe.typeSymbolDirect).filter(isKnown).map(symbol => member(symbol, symbol.info))
    def typeParametersOf(tpe: Type): List[(String, Int)] =
      tpe.typeSymbolDirect.typeParams.map(each => each.decodedName -> each.typeParams.size)
    def behindOpaque(tpe: Type): Option[Type] = None
    def isRefinedByPattern(tpe: Type): Boolean = tpe.typeSymbolDirect.isGADTSkolem

    def givenOwners: List[String] = report.subject.imports.map(importedWorksheet).filter(_ != NoSymbol).map(_.fullName)

    def companionOf(tpe: Type): Option[Type] = {
      val symbol = tpe.typeSymbol
      if (symbol.isModuleClass) Some(symbol.linkedClassOfClass).filter(isKnown).map(_.tpe)
      else Some(symbol.companionModule).filter(isKnown).map(_.moduleClass.tpe)
    }

    def ancestorsOf(tpe: Type): List[Type] =
      tpe.baseClasses.filter(each => each != tpe.typeSymbol && !each.isRefinementClass).map(tpe.baseType)

    def sealedChildrenOf(tpe: Type): List[Type] =
      tpe.typeSymbol.children.toList
        .filter(_.name != tpnme.LOCAL_CHILD)
        .sortBy(_.name.toString)
        .map(child => loosened(child.tpe, child.typeParams))

    def isCompatible(at: Code, found: Type, required: Type): Boolean =
      found.weak_<:<(required) || contextAt(at).exists(silentTyper(_).viewExists(found, required))

    def withArguments(constructor: Type, arguments: List[Type]): Type = appliedType(constructor.dealias.typeConstructor, arguments)

    def member(symbol: Symbol, seen: => Type): Member[Type] = {
      val access =
        if (symbol.isPrivate && !isFieldOfPublic(symbol)) Access.Private else if (symbol.isProtected) Access.Protected else Access.Public
      val owner = if (isWrapperObject(symbol.owner) || symbol.owner.isLocalDummy) "" else plainName(symbol.owner)
      new Member(
        plainName(symbol),
        sortOf(symbol),
        owner,
        access,
        isInScalaOrJavaLibrary(symbol),
        pointOf(symbol),
        signature(symbol, if (symbol.isType) symbol.tpe else seen)
      )
    }

    private def isFieldOfPublic(symbol: Symbol): Boolean =
      !symbol.isMethod && symbol.isTerm && symbol.getterIn(symbol.owner).filter(!_.isPrivate).exists

    private def sortOf(symbol: Symbol): Sort =
      if (symbol.hasPackageFlag) Sort.Package
      else if (symbol.isModuleOrModuleClass) Sort.Object
      else if (symbol.isTrait) Sort.Trait
      else if (symbol.isClass) Sort.Class
      else if (symbol.isTypeParameterOrSkolem) Sort.TypeParameter
      else if (symbol.isType) Sort.Type
      else if (symbol.isConstructor) Sort.Constructor
      else if (isVar(symbol)) Sort.Var
      else if (symbol.isParamAccessor && !symbol.isMethod && !symbol.getterIn(symbol.owner).isMethod) Sort.ClassParameter
      else if (symbol.isParameter) Sort.Parameter
      else if (symbol.isMethod && !symbol.isGetter) Sort.Def
      else Sort.Val

    private def signature(symbol: Symbol, seen: Type): Signature[Type] = {
      val parameters = if (symbol.isType) symbol.typeParams else seen.typeParams
      val open = if (symbol.isConstructor) parameters ++ symbol.owner.typeParams else parameters
      val lists = seen.paramss.map { list =>
        val described = list.map { each =>
          val declared = definitions.dropByName(definitions.repeatedToSingle(each.tpe))
          Parameter(each.decodedName, declared, loosened(declared, open), each.hasDefault, definitions.isRepeatedParamType(each.tpe))
        }
        ParameterList(described, list.exists(_.isImplicit), isContextual = false)
      }
      Signature(
        parameters.map(_.decodedName),
        lists,
        definitions.dropByName(seen.finalResultType),
        symbol.isDeferred || symbol.isAbstractClass
      )
    }

    private def loosened(tpe: Type, parameters: List[Symbol]): Type = tpe.subst(parameters, parameters.map(_ => WildcardType))

    private def namesOf(symbols: List[Symbol], isType: Boolean): List[String] =
      symbols
        .filter(each => each.isType == isType && !each.isConstructor && !each.isSetter)
        .map(_.name.dropLocal.decoded)
        .filterNot(_.contains('$'))

    private def isKnown(symbol: Symbol): Boolean =
      symbol != null && symbol != NoSymbol && !symbol.isError && !symbol.isInstanceOf[StubSymbol]

    private def isValue(tpe: Type): Boolean = isSound(tpe) && (tpe match {
      case _: MethodType | _: PolyType | _: NullaryMethodType | _: OverloadedType => false
      case _                                                                      => true
    })
  }
}
