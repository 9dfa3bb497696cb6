package tutor

/** Tells `NearMissFinder` about the definitions and the searches of Scala 2. */
trait ImplicitDeclarations { self: TutorGlobal =>

  private def infoOf(entry: Declared[Symbol]): Type = {
    val symbol = entry.symbol
    // Not GenPolyType, which on 2.12 refuses a method with variant type parameters.
    if (symbol.isClass && symbol.typeParams.nonEmpty) PolyType(symbol.typeParams, symbol.primaryConstructor.info)
    else if (symbol.isClass) symbol.primaryConstructor.info
    else entry.home.fold(symbol.info)(_.moduleClass.thisType.memberType(symbol))
  }

  /** `replace` is applied to each type in it. */
  private def headingFrom(info: Type, replace: Type => Type): Heading[Type] = {
    def typeOf(parameter: Symbol) = replace(definitions.dropByName(parameter.tpe))
    val (needs, explicit) = info.paramss.filter(_.nonEmpty).partition(_.head.isImplicit)
    val result = info.finalResultType
    val isOpen = result.isErroneous || result.typeSymbol.isBottomClass || info.typeParams.contains(result.typeSymbol)
    Heading(
      explicit.map(_.map(typeOf)),
      needs.flatten.map(typeOf),
      replace(result),
      info.typeParams.exists(!_.info.bounds.isEmptyBounds),
      isOpen
    )
  }

  final class Scala2Declarations(unit: CompilationUnit) extends Declarations[Symbol, Type] {
    def written: List[Symbol] = unit.body.collect {
      case definition @ (_: ValOrDefDef | _: ImplDef) if definition.symbol != NoSymbol => definition.symbol
    }

    def objectAt(path: String): Option[Symbol] =
      Some(path.split('.').foldLeft[Symbol](rootMirror.RootClass)((outer, name) => outer.info.member(TermName(name)).filter(_.isModule)))
        .filter(_.isModule)

    def packageOf(symbol: Symbol): Option[Symbol] =
      if (symbol.isTopLevel && !isWrapperObject(symbol)) Some(symbol.owner.sourceModule) else None
    def companionOf(tpe: Type): Option[Symbol] = Some(tpe.typeSymbol.companionModule).filter(_.isModule)
    def declaredIn(home: Symbol): List[Symbol] = home.info.decls.toList.filter(_.exists)
    def implicitsIn(home: Symbol): List[Symbol] = home.info.implicitMembers.toList

    def traitsOf(symbol: Symbol): SymbolTraits = SymbolTraits(
      name = plainName(symbol),
      form = implicitForm(symbol),
      couldServe =
        if (symbol.isClass) !symbol.isImplicit && !symbol.isCaseClass && symbol.primaryConstructor.exists
        else
          symbol.isTerm && !symbol.isConstructor && !symbol.isSetter && !nme.isLocalName(
            symbol.name
          ) && (symbol.isImplicit || !symbol.isSynthetic),
      isImplicit = symbol.isImplicit,
      isObject = symbol.isModule,
      isInObject = symbol.owner.isModuleClass,
      isParameter = symbol.isParameter || symbol.isParamAccessor,
      isPrivate = symbol.isPrivate,
      isDeprecated = symbol.isDeprecated,
      isStandard = isStandardLibrary(symbol)
    )

    def describe(entry: Declared[Symbol], problem: NearMissProblem): NearMiss = {
      val (symbol, info) = (entry.symbol, infoOf(entry))
      val home = entry.home.fold(symbol.owner)(_.moduleClass)
      val isNameless = isWrapperObject(home) || home.isLocalDummy || home.isAnonymousFunction
      val path =
        if (isNameless) None
        else Some(if (home.isModuleClass && home.isStatic) importPath(home) else plainName(if (home.isConstructor) home.owner else home))
      NearMiss(
        problem,
        shownName(symbol, info),
        implicitSignature(symbol, info),
        implicitForm(symbol),
        path,
        definitionSpan(symbol),
        traitsOf(symbol).isParameter
      )
    }

    def headingOf(entry: Declared[Symbol], isLoose: Boolean): Heading[Type] = {
      val info = infoOf(entry)
      headingFrom(info, tpe => if (isLoose) deriveTypeWithWildcards(info.typeParams)(tpe) else tpe)
    }
  }

  final class Scala2SearchScope(goal: ImplicitGoal) extends SearchScope[Symbol, Type] {
    private val query = goal.query
    private val context = query.search.context0

    lazy val wanted: Type = query.search.approximate(query.target)
    lazy val view: Option[View[Type]] = query.view.map(each => each.copy(from = definitions.dropByName(each.from).widen))

    /** A field and its getter are two symbols. */
    def isInside(symbol: Symbol): Boolean = !symbol.isImplicit && context.owner.ownerChain.exists(plainName(_) == plainName(symbol))
    def wasFollowed(symbol: Symbol): Boolean = goal.attempts.exists(attempt => attempt.candidate.sym == symbol && attempt.needs.nonEmpty)
    def isNamed(symbol: Symbol): Boolean = meaningOf(symbol).alternatives.contains(symbol)
    def isLexical(symbol: Symbol): Boolean = query.lexical.exists(_.exists(_.sym == symbol))
    def standsLater(symbol: Symbol): Boolean = query.tooLate.contains(symbol)
    def hiderOf(symbol: Symbol): Option[Extent] = definitionSpan(meaningOf(symbol))

    /** scalac lists only the companions that have an implicit, so the others are found from the parts of the type. */
    def isInCompanions(entry: Declared[Symbol]): Boolean =
      query.ofCompanions.exists(_.exists(_.sym == entry.symbol)) ||
        !entry.symbol.isImplicit && entry.home.exists(home => query.search.pt.exists(_.baseClasses.exists(_.companionModule == home)))

    private def meaningOf(symbol: Symbol): Symbol = context.lookupSymbol(symbol.name, _ => true).symbol

    def trying[R](entry: Declared[Symbol])(use: Trial[Type] => R): R = undoLog.undo(use(new Scala2Trial(entry)))

    private final class Scala2Trial(entry: Declared[Symbol]) extends Trial[Type] {
      private val info = infoOf(entry)
      private val variables = info.typeParams.map(TypeVar(_))

      val heading: Heading[Type] = headingFrom(info, _.instantiateTypeParams(info.typeParams, variables))

      def fits(found: Type, required: Type): Boolean =
        found <:< required && isWithinBounds(NoPrefix, NoSymbol, info.typeParams, variables.map(solve))

      def canBeFound(need: Type): Boolean = {
        val silent = context.makeSilent(reportAmbiguousErrors = false)
        comesAlong(solve(need)) || silent.withMacrosDisabled(
          analyzer.inferImplicitByTypeSilent(solve(need), silent, query.search.tree.pos.focus).isSuccess
        )
      }

      /** Whether the same import would bring an instance for this very type too. */
      private def comesAlong(need: Type): Boolean = entry.home.toList.flatMap(_.info.implicitMembers).exists { member =>
        val provided = member.info.finalResultType
        provided.baseClasses.contains(need.typeSymbol) && !provided.typeArgs.exists(_.typeSymbol.isTypeParameter) &&
        deriveTypeWithWildcards(member.typeParams)(provided) <:< need
      }

      private def solve(tpe: Type): Type = tpe.map {
        case variable: TypeVar if variable.instValid => variable.inst
        case variable: TypeVar => (variable.constr.loBounds ++ variable.constr.hiBounds).headOption.fold[Type](WildcardType)(_.widen)
        case other             => other
      }
    }
  }
}
