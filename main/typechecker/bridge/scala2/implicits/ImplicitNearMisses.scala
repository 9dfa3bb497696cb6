package tutor

/** Looks for what a failed search almost found: in the snippet, the code before it, and the libraries' usual homes. */
trait ImplicitNearMisses { self: TutorGlobal =>

  /** `home` is the object that it could be imported from. */
  private final class Entry(val symbol: Symbol, val home: Symbol, val isOwn: Boolean) {
    def info: Type =
      // Not GenPolyType, which on 2.12 refuses a method with variant type parameters.
      if (symbol.isClass) symbol.typeParams match {
        case Nil        => symbol.primaryConstructor.info
        case parameters => PolyType(parameters, symbol.primaryConstructor.info)
      }
      else if (home == NoSymbol) symbol.info
      else home.thisType.memberType(symbol)
  }

  final class NearMissFinder(unit: CompilationUnit) {
    private lazy val own: List[Entry] = {
      val written = unit.body.collect { case definition @ (_: ValOrDefDef | _: ImplDef) if definition.symbol != NoSymbol => definition.symbol }
      val objects = written.filter(_.isModule) ++ report.subject.imports.map(importedWorksheet).filter(_.exists).flatMap(objectsIn(_, depth = 3))
      val members = objects.map(_.moduleClass).flatMap(home => (home.info.decls.toList ++ home.info.implicitMembers).distinct.map(new Entry(_, home, true)))
      val topLevel = written.filter(each => each.isTopLevel && !isWrapperObject(each)).map(each => new Entry(each, each.owner, true))
      (members ++ topLevel ++ written.filterNot(_.owner.isModuleClass).map(new Entry(_, NoSymbol, true))).filter(entry => couldServe(entry.symbol))
    }

    private def couldServe(symbol: Symbol): Boolean =
      if (!symbol.exists) false
      else if (symbol.isClass) !symbol.isImplicit && !symbol.isCaseClass && symbol.primaryConstructor.exists
      else symbol.isTerm && !symbol.isConstructor && !symbol.isSetter && !nme.isLocalName(symbol.name) && (symbol.isImplicit || !symbol.isSynthetic)

    private def objectsIn(outer: Symbol, depth: Int): List[Symbol] =
      outer :: (if (depth == 0) Nil else outer.info.decls.toList.filter(each => each.isModule && each.exists).flatMap(objectsIn(_, depth - 1)))

    private def implicitsOf(objects: List[Symbol]): List[Entry] =
      for (home <- objects; member <- home.info.implicitMembers.toList if !member.isDeprecated && !home.isDeprecated) yield new Entry(member, home.moduleClass, false)

    private lazy val libraries: List[Entry] = implicitsOf(NearMisses.libraryHomes.map(objectAt).filter(_.isModule))

    private def objectAt(path: String): Symbol =
      path.split('.').foldLeft[Symbol](rootMirror.RootClass)((outer, name) => outer.info.member(TermName(name)).filter(_.isModule))

    def around(goal: ImplicitGoal): List[NearMiss] = {
      val question = goal.question
      val companion = question.target.typeSymbol.companionModule
      val ofCompanion = if (question.view.isEmpty && companion.isModule) implicitsOf(objectsIn(companion, depth = 1)) else Nil
      val owners = question.search.context0.owner.ownerChain
      val entries = (own ++ ofCompanion ++ libraries).filterNot { entry =>
        goal.attempts.exists(attempt => attempt.candidate.sym == entry.symbol && attempt.needs.nonEmpty) ||
        !entry.symbol.isImplicit && owners.exists(implicitName(_) == implicitName(entry.symbol))
      }
      val found = for (entry <- entries; problem <- problemOf(question, entry)) yield (entry, problem)
      // One import from a library is advice enough.
      val (mine, theirs) = found.partition(_._1.isOwn)
      (mine ++ theirs.take(1)).map { case (entry, problem) =>
        val home = if (entry.home == NoSymbol) entry.symbol.owner else entry.home
        val path = if (isWrapperObject(home) || home.isLocalDummy || home.isAnonymousFunction) None else Some(if (home.isModuleClass && home.isStatic) importPath(home) else implicitName(home))
        NearMiss(NearMisses.problems(problem), implicitName(entry.symbol), implicitSignature(entry.symbol, entry.info), implicitForm(entry.symbol), path, definitionSpan(entry.symbol))
      }.distinct
    }

    private def problemOf(question: Question, entry: Entry): Option[String] = {
      val symbol = entry.symbol
      val context = question.search.context0
      def isNamedHere = context.lookupSymbol(symbol.name, _ => true).symbol.alternatives.contains(symbol)
      def isParameter = symbol.isParameter || symbol.isParamAccessor
      def isLexical = question.lexical.exists(_.exists(_.sym == symbol))
      def isInScope = isLexical || question.ofCompanions.exists(_.exists(_.sym == symbol))
      fitOf(question, entry).flatMap {
        case "exact" if !symbol.isImplicit                => Some("not-implicit").filter(_ => entry.home != NoSymbol || isNamedHere)
        case "exact" if question.tooLate.contains(symbol) => Some("later")
        case "exact" if isInScope                         => Some("shadowed").filter(_ => isLexical && !isNamedHere)
        case "exact"                                      => if (entry.home != NoSymbol && !symbol.isPrivate) Some("not-imported") else Some("out-of-reach").filter(_ => !isParameter)
        case other                                        => Some(other).filter(_ => symbol.isImplicit && (entry.isOwn && !isParameter || isInScope))
      }
    }

    /** "exact", or the way in which its type is slightly off. */
    private def fitOf(question: Question, entry: Entry): Option[String] = undoLog.undo {
      val declared = entry.info
      val result = declared.finalResultType
      val member = question.view.flatMap(_.member).map(name => TermName(name).encode)
      val fitsAnything = result.isErroneous || result.typeSymbol.isBottomClass || declared.typeParams.contains(result.typeSymbol)
      if (fitsAnything || member.exists(result.nonPrivateMember(_) == NoSymbol) || entry.symbol.isClass && member.isEmpty) None
      else {
        val variables = declared.typeParams.map(TypeVar(_))
        val info = (if (variables.isEmpty) declared else declared.resultType).instantiateTypeParams(declared.typeParams, variables)
        val (needs, explicit) = info.paramss.filter(_.nonEmpty).partition(_.head.isImplicit)
        val wanted = question.search.approximate(question.target)
        def exactIfUsable =
          if (!isWithinBounds(NoPrefix, NoSymbol, declared.typeParams, variables.map(solve))) Some("bound").filter(_ => entry.isOwn)
          else Some("exact").filter(_ => entry.isOwn || needs.flatten.map(need => solve(need.tpe)).forall(need => comesWith(entry, need) || canBeFound(need, question)))
        (question.view, explicit) match {
          case (Some(view), List(List(receiver))) =>
            if (!(view.from <:< receiver.tpe)) member.filter(_ => entry.isOwn).map(_ => "other-receiver")
            else if (member.isDefined || entry.symbol.isImplicit && info.finalResultType <:< wanted) exactIfUsable
            else None
          case (None, Nil) =>
            if (info.finalResultType <:< wanted) exactIfUsable else relation(info.finalResultType, wanted)
          case (None, _) if entry.isOwn && wanted.typeArgs.nonEmpty && info.finalResultType <:< wanted => Some("explicit-parameters")
          case _                                                                                       => None
        }
      }
    }

    /** An instance of the same type class, for a supertype or a subtype. */
    private def relation(offered: Type, wanted: Type): Option[String] = (offered.baseType(wanted.typeSymbol).typeArgs, wanted.dealias.typeArgs) match {
      case (List(has), List(wants)) if !has.isInstanceOf[TypeVar] && !has.isHigherKinded && !wants.isWildcard =>
        if (wants <:< has) Some("wider-type") else if (has <:< wants) Some("narrower-type") else None
      case _ => None
    }

    private def solve(tpe: Type): Type = tpe.map {
      case variable: TypeVar if variable.instValid => variable.inst
      case variable: TypeVar                       => (variable.constr.loBounds ++ variable.constr.hiBounds).headOption.fold[Type](WildcardType)(_.widen)
      case other                                   => other
    }

    /** Whether the same import would bring an instance for this very type too. */
    private def comesWith(entry: Entry, need: Type): Boolean = entry.home.info.implicitMembers.exists { member =>
      val provided = member.info.finalResultType
      provided.baseClasses.contains(need.typeSymbol) && !provided.typeArgs.exists(_.typeSymbol.isTypeParameter) &&
      deriveTypeWithWildcards(member.typeParams)(provided) <:< need
    }

    private def canBeFound(need: Type, question: Question): Boolean = {
      val context = question.search.context0.makeSilent(reportAmbiguousErrors = false)
      context.withMacrosDisabled(analyzer.inferImplicitByTypeSilent(need, context, question.search.tree.pos.focus).isSuccess)
    }
  }
}
