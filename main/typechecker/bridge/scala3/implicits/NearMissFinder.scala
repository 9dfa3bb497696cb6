package tutor

import dotty.tools.dotc.CompilationUnit
import dotty.tools.dotc.ast.tpd.*
import dotty.tools.dotc.core.Contexts.*
import dotty.tools.dotc.core.Decorators.toTermName
import dotty.tools.dotc.core.Flags.*
import dotty.tools.dotc.core.NameKinds.DefaultGetterName
import dotty.tools.dotc.core.StdNames.nme
import dotty.tools.dotc.core.Symbols.*
import dotty.tools.dotc.core.Types.*
import dotty.tools.dotc.typer.Implicits.ContextualImplicits
import dotty.tools.dotc.typer.ProtoTypes.{constrained, wildApprox}
import dotty.tools.dotc.typer.{SearchRoot, Typer}
import dotty.tools.dotc.util.NoSourcePosition
import dotty.tools.dotc.util.Spans.Span

/** Looks for what a failed search almost found: in the snippet, the code before it, and the libraries' usual homes. */
final class NearMissFinder(unit: CompilationUnit)(using Context):

  /** `home` is the object that it could be imported from. */
  private final class Entry(val symbol: Symbol, val home: Symbol, val isOwn: Boolean):
    def isImplicit: Boolean = symbol.isOneOf(GivenOrImplicit | ExtensionMethod)
    def info: Type =
      if symbol.isClass then symbol.primaryConstructor.info
      else if home.exists then symbol.info.asSeenFrom(home.thisType, symbol.owner)
      else symbol.info

  private lazy val own: List[Entry] =
    val written = unit.tpdTree.filterSubTrees(_.isInstanceOf[MemberDef]).map(_.symbol).filter(_.exists).sortBy(each => if each.span.exists then each.span.start else 0)
    val earlier = job.report.subject.imports.map(worksheet => objectAt(s"${worksheet.packageName}.${worksheet.wrapper}")).filter(_.exists)
    val objects = written.filter(_.is(ModuleVal)) ++ earlier.flatMap(objectsIn(_, depth = 3))
    val members = objects.flatMap(home => (home.info.decls.toList ++ implicitMembers(home)).distinct.map(Entry(_, home.moduleClass, isOwn = true)))
    val topLevel = written.filter(_.owner.is(PackageClass)).map(each => Entry(each, each.owner, isOwn = true))
    (members ++ topLevel ++ written.filterNot(_.owner.is(ModuleClass)).map(Entry(_, NoSymbol, isOwn = true))).filter(entry => couldServe(entry.symbol))

  private def couldServe(symbol: Symbol): Boolean =
    if symbol.isAbsent() || symbol.isPackageObject then false
    else if symbol.isClass then !symbol.isOneOf(GivenOrImplicit | Case | Module | Trait) && symbol.primaryConstructor.exists
    else symbol.isTerm && !symbol.isConstructor && !symbol.isSetter && (symbol.isOneOf(GivenOrImplicit) || !symbol.isOneOf(Synthetic | Artifact) && !symbol.name.is(DefaultGetterName))

  private def objectsIn(outer: Symbol, depth: Int): List[Symbol] =
    outer :: (if depth == 0 then Nil else outer.info.decls.toList.filter(each => each.is(ModuleVal) && !each.isAbsent()).flatMap(objectsIn(_, depth - 1)))

  private def implicitMembers(home: Symbol): List[Symbol] = home.termRef.implicitMembers.map(_.symbol).sortBy(_.name.toString)

  private def implicitsOf(objects: List[Symbol]): List[Entry] =
    for home <- objects; member <- implicitMembers(home) if !List(home, member).exists(_.hasAnnotation(defn.DeprecatedAnnot))
    yield Entry(member, home.moduleClass, isOwn = false)

  private lazy val libraries: List[Entry] = implicitsOf(NearMisses.libraryHomes.map(objectAt).filter(_.exists))

  private def objectAt(path: String): Symbol =
    path.split('.').foldLeft[Symbol](defn.RootClass): (outer, name) =>
      if outer.exists then outer.info.member(name.toTermName).suchThat(_.is(Module)).symbol else NoSymbol

  def around(goal: ImplicitGoal): List[NearMiss] =
    val question = goal.question
    val companion = if question.view.isEmpty && question.target.classSymbol.exists then question.target.classSymbol.companionModule else NoSymbol
    val ofCompanion = if companion.exists then implicitsOf(objectsIn(companion, depth = 1)) else Nil
    val owners = question.context.owner.ownersIterator.toList
    val entries = (own ++ ofCompanion ++ libraries).filterNot: entry =>
      owners.contains(entry.symbol) || goal.attempts.exists(attempt => attempt.candidate.ref.symbol == entry.symbol && attempt.needs.nonEmpty)
    val found = for entry <- entries; problem <- problemOf(question, entry) yield (entry, problem)
    // One import from a library is advice enough.
    val (mine, theirs) = found.partition(_._1.isOwn)
    (mine ++ theirs.take(1)).distinctBy(_._1.symbol).map: (entry, problem) =>
      val symbol = entry.symbol
      val home = entry.home.orElse(symbol.owner)
      val path = Option.unless(isWrapperObject(home) || home.isLocalDummy || home.isAnonymousFunction)(if home.is(Module) then importPath(home) else implicitName(home))
      NearMiss(NearMisses.problems(problem), implicitName(symbol), implicitSignature(symbol, entry.info), implicitForm(symbol), path, definitionSpan(symbol))

  private def problemOf(question: Question, entry: Entry): Option[String] =
    val symbol = entry.symbol
    def isNamedHere = inContext(asking(question)):
      Typer().findRef(symbol.name, WildcardType, EmptyFlags, EmptyFlags, NoSourcePosition) match
        case named: NamedType => named.denot.hasAltWith(_.symbol == symbol)
        case _                => false
    def isParameter = symbol.isOneOf(Param | ParamAccessor)
    def isLexical = if symbol.is(ExtensionMethod) then isNamedHere else holds(question.context.implicits, symbol)
    def isInScope = isLexical || ctx.run.nn.implicitScope(question.approximation).companionRefs.showAsList.exists(_.symbol.moduleClass == entry.home)
    def standsLater = symbol.span.exists && question.context.owner.ownersIterator.exists: asker =>
      asker.is(Given) && asker.maybeOwner == symbol.owner && asker.span.exists && asker.span.start < symbol.span.start
    val inGiven = symbol.is(ExtensionMethod) && (entry.home.isOneOf(GivenOrImplicit) || entry.home.exists && entry.home.sourceModule.isOneOf(GivenOrImplicit))
    fitOf(question, entry).filterNot(_ => inGiven || symbol.is(Deferred) || symbol.name == nme.derived).flatMap:
      case "exact" if !entry.isImplicit => Option.when(entry.home.exists || isNamedHere)("not-implicit")
      case "exact" if isInScope         => if standsLater then Some("later") else Option.when(isLexical && !isNamedHere)("shadowed")
      case "exact"                      => if entry.home.exists && !symbol.is(Private) then Some("not-imported") else Option.unless(isParameter)("out-of-reach")
      case other                        => Option.when(entry.isImplicit && (entry.isOwn && !isParameter || isInScope))(other)

  private def holds(implicits: ContextualImplicits | Null, symbol: Symbol): Boolean =
    implicits != null && (implicits.refs.exists(_.underlyingRef.symbol == symbol) || holds(implicits.outerImplicits, symbol))

  /** The search's own scope, where nothing is reported or kept. */
  private def asking(question: Question): Context =
    question.context.fresh.setTyperState(ctx.fresh.setExploreTyperState().typerState).setSearchHistory(SearchRoot()).setTyper(Typer())

  /** "exact", or the way in which its type is slightly off. */
  private def fitOf(question: Question, entry: Entry): Option[String] =
    val declared = entry.info
    val result = declared.finalResultType
    val member = question.view.flatMap(_.member).map(_.toTermName)
    val isExtension = entry.symbol.is(ExtensionMethod)
    val conversion = if question.view.isDefined && !isExtension then result.baseType(defn.ConversionClass).argInfos else Nil
    val isRelevant =
      if isExtension then member.contains(entry.symbol.name)
      else if result.isErroneous || result.isBottomType || result.isInstanceOf[TypeParamRef] then false
      else member.fold(!entry.symbol.isClass)(conversion.lastOption.getOrElse(result).nonPrivateMember(_).exists)
    if isRelevant then compare(question, entry, member.isDefined)(using asking(question)) else None

  private def compare(question: Question, entry: Entry, isForMember: Boolean)(using Context): Option[String] =
    def clauses(info: Type): (List[MethodType], Type) = info.widenExpr match
      case generic: PolyType  => clauses(generic.instantiate(constrained(generic)))
      case method: MethodType => val (rest, result) = clauses(method.resultType); (method :: rest, result)
      case result             => (Nil, result)
    val (lists, result) = clauses(entry.info)
    val (needs, explicit) = lists.filter(_.paramInfos.nonEmpty).partition(_.isImplicitMethod)
    val wanted = wildApprox(question.target)
    def exact = Option.when(entry.isOwn || needs.flatMap(_.paramInfos).forall(canBeFound))("exact")
    question.view match
      case Some(view) =>
        val conversion = if explicit.isEmpty then result.baseType(defn.ConversionClass).argInfos else explicit.head.paramInfos :+ result
        conversion match
          case List(receiver, _) if !(view.from <:< receiver.widenExpr) =>
            Option.when(isForMember && entry.isOwn)("other-receiver")
          case List(_, converted) if isForMember || entry.isImplicit && converted <:< question.target => exact
          case Nil if isForMember && entry.symbol.isOneOf(GivenOrImplicit) => holdsExtensionFor(view, result)
          case _                                                           => None
      case None if explicit.isEmpty => if result <:< wanted then exact else Option.when(entry.isOwn && fitsButForBounds(entry, wanted))("bound").orElse(relation(result, wanted))
      case None => Option.when(entry.isOwn && question.target.argInfos.nonEmpty && result <:< wanted)("explicit-parameters")

  private def fitsButForBounds(entry: Entry, wanted: Type)(using Context): Boolean = entry.info match
    case generic: PolyType => generic.instantiate(generic.paramNames.map(_ => WildcardType)).finalResultType <:< wanted
    case _                 => false

  /** A given, such as a type class's instance, may have the extension method as a member. */
  private def holdsExtensionFor(view: View[Type], instance: Type)(using Context): Option[String] =
    val method = instance.memberBasedOnFlags(view.member.get.toTermName, required = ExtensionMethod)
    Option.when(method.hasAltWith(_.info.firstParamTypes.exists(receiver => view.from <:< wildApprox(receiver))))("exact")

  /** An instance of the same type class, for a supertype or a subtype. */
  private def relation(offered: Type, wanted: Type)(using Context): Option[String] =
    (if wanted.classSymbol.exists then offered.baseType(wanted.classSymbol).argInfos else Nil, wanted.dealias.argInfos) match
      case (List(has), List(wants)) if !has.isInstanceOf[TypeVar] && has.hasSimpleKind && !wants.isInstanceOf[WildcardType] =>
        if wants <:< has then Some("wider-type") else Option.when(has <:< wants)("narrower-type")
      case _ => None

  private def canBeFound(need: Type)(using Context): Boolean = !ctx.typer.inferImplicitArg(Question.snapshot(need), Span(0)).tpe.isError
