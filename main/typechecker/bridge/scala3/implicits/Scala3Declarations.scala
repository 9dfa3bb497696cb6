package tutor

import dotty.tools.dotc.ast.tpd.*
import dotty.tools.dotc.core.Contexts.*
import dotty.tools.dotc.core.Decorators.toTermName
import dotty.tools.dotc.core.Flags.*
import dotty.tools.dotc.core.NameKinds.DefaultGetterName
import dotty.tools.dotc.core.StdNames.nme
import dotty.tools.dotc.core.Symbols.*
import dotty.tools.dotc.core.Types.*
import dotty.tools.dotc.typer.ProtoTypes.wildApprox

/** Tells `NearMissFinder` about the definitions of Scala 3. */
final class Scala3Declarations(typedTree: Tree)(using Context) extends Declarations[Symbol, Type]:
  def written: List[Symbol] =
    typedTree
      .filterSubTrees(_.isInstanceOf[MemberDef])
      .map(_.symbol)
      .filter(_.exists)
      .sortBy(each => if each.span.exists then each.span.start else 0)

  def objectAt(path: String): Option[Symbol] =
    val found = path
      .split('.')
      .foldLeft[Symbol](defn.RootClass): (outer, name) =>
        if outer.exists then outer.info.member(name.toTermName).suchThat(_.is(Module)).symbol else NoSymbol
    Option.when(found.exists)(found)

  def packageOf(symbol: Symbol): Option[Symbol] =
    Option.when(symbol.owner.is(PackageClass) && !isWrapperObject(symbol))(symbol.owner.sourceModule)
  def companionOf(tpe: Type): Option[Symbol] = Some(tpe.classSymbol).filter(_.exists).map(_.companionModule).filter(_.exists)
  def declaredIn(home: Symbol): List[Symbol] = home.info.decls.toList.filterNot(_.isAbsent())
  def implicitsIn(home: Symbol): List[Symbol] = home.termRef.implicitMembers.map(_.symbol).sortBy(_.name.toString)

  def traitsOf(symbol: Symbol): SymbolTraits = SymbolTraits(
    name = plainName(symbol),
    form = implicitForm(symbol),
    couldServe = couldServe(symbol),
    isImplicit = symbol.isOneOf(GivenOrImplicit | ExtensionMethod),
    isObject = symbol.is(ModuleVal),
    isInObject = symbol.owner.is(ModuleClass),
    isParameter = symbol.isOneOf(Param | ParamAccessor),
    isPrivate = symbol.is(Private),
    isDeprecated = symbol.hasAnnotation(defn.DeprecatedAnnot),
    isStandard = isStandardLibrary(symbol)
  )

  /** An extension method inside an instance is reached through that instance. */
  private def couldServe(symbol: Symbol): Boolean =
    if symbol.isPackageObject then false
    else if symbol.isClass then !symbol.isOneOf(GivenOrImplicit | Case | Module | Trait) && symbol.primaryConstructor.exists
    else if symbol.is(ExtensionMethod) then
      !symbol.owner.isOneOf(GivenOrImplicit) && !symbol.owner.sourceModule.isOneOf(GivenOrImplicit) && symbol.allOverriddenSymbols.isEmpty
    else if symbol.isOneOf(GivenOrImplicit) then symbol.isTerm
    else
      symbol.isTerm && !symbol.isConstructor && !symbol.isSetter && !symbol.isOneOf(Synthetic | Artifact) && !symbol.name.is(
        DefaultGetterName
      ) && symbol.name != nme.derived

  def describe(entry: Declared[Symbol], problem: NearMissProblem): NearMiss =
    val (symbol, info) = (entry.symbol, infoOf(entry))
    val home = entry.home.fold(symbol.owner)(_.moduleClass)
    val isNameless = isWrapperObject(home) || home.isLocalDummy || home.isAnonymousFunction
    val path =
      Option.unless(isNameless)(if home.is(Module) then importPath(home) else plainName(if home.isConstructor then home.owner else home))
    NearMiss(
      problem,
      shownName(symbol, info),
      implicitSignature(symbol, info),
      implicitForm(symbol),
      path.filter(_.nonEmpty),
      definitionSpan(symbol),
      traitsOf(symbol).isParameter
    )

  def headingOf(entry: Declared[Symbol], isLoose: Boolean): Heading[Type] =
    headingFrom(
      infoOf(entry),
      generic => if isLoose then generic.instantiate(generic.paramNames.map(_ => WildcardType)) else generic.resultType
    )

  override def conversionIn(tpe: Type): Option[(Type, Type)] =
    Some(tpe.baseType(defn.ConversionClass).argInfos).collect { case List(from, to) => (from, to) }

  override def extendedBy(instance: Type, name: String): List[Type] =
    instance
      .memberBasedOnFlags(name.toTermName, required = ExtensionMethod)
      .alternatives
      .flatMap(_.info.firstParamTypes.take(1))
      .map(wildApprox(_))

  override def instanceFor(method: Symbol, receiver: Type): Option[Type] = (method.owner.typeParams, method.info.firstParamTypes) match
    case (List(parameter), List(extended)) if method.owner.isClass && extended.typeSymbol == parameter =>
      val argument =
        if extended.argInfos.isEmpty then Some(receiver)
        else Option.when(receiver.argInfos.sizeIs == extended.argInfos.size)(receiver.typeConstructor)
      argument.map(method.owner.typeRef.appliedTo(_))
    case _ => None

private def infoOf(entry: Declared[Symbol])(using Context): Type =
  val symbol = entry.symbol
  if symbol.isClass then symbol.primaryConstructor.info
  else entry.home.fold(symbol.info)(home => symbol.info.asSeenFrom(home.moduleClass.thisType, symbol.owner))

/** `open` gives what follows a list of type parameters. */
private def headingFrom(info: Type, open: PolyType => Type)(using Context): Heading[Type] =
  def from(rest: Type, lists: List[MethodType], hasBounds: Boolean): Heading[Type] = rest.widenExpr match
    case generic: PolyType =>
      from(
        open(generic),
        lists,
        hasBounds || generic.paramInfos.exists(bounds => !bounds.lo.isExactlyNothing || !bounds.hi.isTopOfSomeKind)
      )
    case method: MethodType => from(method.resultType, lists :+ method, hasBounds)
    case result             =>
      val (needs, explicit) = lists.filter(_.paramInfos.nonEmpty).partition(_.isImplicitMethod)
      val declared = info.finalResultType
      val isOpen = declared.isErroneous || declared.isBottomType || declared.isInstanceOf[TypeParamRef]
      // The result of a summoner may be the type of its own parameter.
      Heading(
        explicit.map(_.paramInfos.map(_.widenExpr)),
        needs.flatMap(_.paramInfos.map(_.widenExpr)),
        result.widenSingleton,
        hasBounds,
        isOpen
      )
  from(info, Nil, hasBounds = false)
