package tutor

import dotty.tools.dotc.ast.tpd.*
import dotty.tools.dotc.ast.untpd
import dotty.tools.dotc.core.Contexts.*
import dotty.tools.dotc.core.Decorators.toTermName
import dotty.tools.dotc.core.Flags.*
import dotty.tools.dotc.core.StdNames.nme
import dotty.tools.dotc.core.Symbols.*
import dotty.tools.dotc.core.Types.*
import dotty.tools.dotc.reporting.DidYouMean
import dotty.tools.dotc.typer.ProtoTypes.IgnoredProto
import dotty.tools.dotc.util.Spans.Span
import tutor.code.{Access, Code, Form, Member, Parameter, ParameterList, Signature, Sort, TypedCode}
import tutor.variance.{Scala3Types, TypeSystem}

/** Its context must be at the typer's phase. */
final class TypedScala3(parsed: untpd.Tree, typedTree: Tree, log: TypingLog)(using Context) extends TypedCode[Type]:
  private lazy val reader = CodeReader(parsed)

  /** By where their names start. An object is its class, and a field wins over the constructor's parameter. */
  private lazy val defined: Map[Int, Symbol] =
    val symbols =
      typedTree.filterSubTrees(tree => tree.isInstanceOf[DefTree] && tree.hasType && tree.symbol.exists && tree.span.exists).map(_.symbol)
    val written = symbols.filter(symbol => symbol.span.exists && !symbol.isConstructor && !symbol.isSetter && !symbol.is(ModuleVal))
    written.sortBy(symbol => (!symbol.is(Synthetic), !symbol.is(Param))).map(symbol => symbol.span.point -> symbol).toMap

  val types: TypeSystem[Type] = Scala3Types()
  def text: String = job.report.subject.text
  def root: Code = reader.root

  def treeOf(code: Code): Option[untpd.Tree] = Option(reader.trees.get(code))
  def typingOf(code: Code): Option[Typing] = treeOf(code).flatMap(log.of)

  /** Questions that are asked in it leave no trace in the run. */
  def contextAt(code: Code): Option[Context] =
    (code :: code.ancestors).iterator
      .flatMap(typingOf)
      .nextOption()
      .map(_.context.fresh.setTyperState(ctx.typerState.fresh(committable = false)))

  def typeOf(code: Code): Option[Type] =
    if code.isDefinition then referents(code).headOption.map(_.signature.result).filter(isSound)
    else
      typingOf(code).flatMap: typing =>
        // A value that was converted or discarded to fit has the type that it had before.
        List(typing.before, typing.after).filter(_.hasType).map(tree => settled(tree.tpe, typing).widen).find(isValue)

  def expectedAt(code: Code): Option[Type] = typingOf(code).flatMap: typing =>
    val expected = typing.expected match
      case IgnoredProto(ignored) => ignored
      case other                 => other
    Option.when(expected.isValueType && !expected.isInstanceOf[ProtoType])(settled(expected, typing)).filter(isValue)

  def parameterCountOf(lambda: Code): Int = treeOf(lambda).collect { case untpd.Function(parameters, _) => parameters.size }.sum

  def hasFailed(code: Code): Boolean = typingOf(code).exists(typing => !isSound(typing.before.tpe.widen))

  def referents(code: Code): List[Member[Type]] =
    if code.isDefinition then defined.get(code.point).toList.map(symbol => member(symbol, symbol.info))
    else
      typingOf(code).toList.flatMap: typing =>
        val named = funPart(typing.before).tpe.stripTypeVar match
          case reference: NamedType if reference.denot.exists =>
            reference.denot.alternatives
              .filter(_.symbol.exists)
              .map(each => member(each.symbol, asCalled(code, typing, each.symbol, settled(each.info, typing))))
          case _ => Nil
        orApplyMethods(code, named)

  /** An extension method that is selected from its receiver has been given its first argument already. */
  private def asCalled(code: Code, typing: Typing, symbol: Symbol, info: Type): Type =
    def afterReceiver(rest: Type): Type = rest match
      case generic: PolyType  => generic.derivedLambdaType(resType = afterReceiver(generic.resType))
      case method: MethodType => if method.isImplicitMethod then afterReceiver(method.resType) else method.resType
      case other              => other
    if code.form == Form.Select && symbol.is(ExtensionMethod) && termArgss(typing.before).nonEmpty then afterReceiver(info) else info

  def membersOf(owner: Type, name: String): List[Member[Type]] =
    val found = List(name.toTermName, name.toTermName.toTypeName).flatMap(each => owner.member(each).alternatives)
    found
      .filter(each => each.symbol.exists && !each.symbol.isAbsent() && !(each.symbol.is(PhantomSymbol) && each.symbol.is(Module)))
      .map(each => member(each.symbol, each.info))

  def memberNames(owner: Type, isType: Boolean): List[String] =
    // A package keeps its top-level values, methods and aliases in objects.
    val holders =
      if owner.classSymbol.is(Package) then owner.decls.filter(each => each.isClass && each.isPackageObject).map(_.typeRef) else Nil
    namesOf((owner :: holders).flatMap(DidYouMean.memberCandidates(_, isType, isApplied = false)).map(_.name.toString).distinct)

  def namesInScope(at: Code, isType: Boolean): List[String] = contextAt(at).toList.flatMap: there =>
    val packages = there.owner.enclosingPackageClass.thisType :: givenOwners.flatMap(staticType).filter(_.classSymbol.is(Package))
    val nearby = namesOf(DidYouMean.inScopeCandidates(isType, isApplied = false, rootImportOK = true)(using there).map(_.name.toString))
    (nearby ++ packages.flatMap(memberNames(_, isType))).distinct.sorted

  def offers(at: Code, owner: Type, name: String): Boolean =
    membersOf(owner, name).exists(each => !each.isType && each.access == Access.Public) || !owner.isBottomType && contextAt(at).exists:
      there =>
        val receiver = Typed(ref(defn.Predef_undefined), TypeTree(owner))
        val selection = untpd.Select(untpd.TypedSplice(receiver)(using there), name.toTermName).withSpan(Span(at.point))
        val result = there.typer.typedUnadapted(selection)(using there)
        !there.reporter.hasUnreportedErrors && isSound(result.tpe.widen)

  protected def staticType(owner: String): Option[Type] =
    val home = owner
      .split('.')
      .foldLeft[Symbol](defn.RootPackage): (outer, part) =>
        if outer.exists then outer.info.member(part.toTermName).suchThat(_.is(Module)).symbol else NoSymbol
    Option.when(home.exists)(home.termRef)

  def definitionOfType(tpe: Type): Option[Member[Type]] = Some(tpe.typeSymbol).filter(_.exists).map(symbol => member(symbol, symbol.info))

  def typeParametersOf(tpe: Type): List[(String, Int)] =
    val constructor = tpe match
      case applied: AppliedType => applied.tycon
      case other                => other
    constructor.typeParams.map(each => each.paramName.toString -> each.paramInfo.typeParams.size)

  def behindOpaque(tpe: Type): Option[Type] =
    Some(tpe.typeSymbol).filter(_.isOpaqueAlias).map(_.opaqueAlias).filter(it => it.exists && !it.isLambdaSub)

  def isRefinedByPattern(tpe: Type): Boolean =
    tpe.typeSymbol.isAllOf(Case) && !tpe.typeSymbol.isClass && tpe.typeSymbol.name.toString.head.isUpper

  def givenOwners: List[String] = job.report.subject.imports.map(worksheet => s"${worksheet.packageName}.${worksheet.wrapper}")

  def companionOf(tpe: Type): Option[Type] =
    val symbol = tpe.classSymbol
    if !symbol.exists then None
    else if symbol.is(ModuleClass) then
      // A class without a companion has a made-up one, so that it can be created without `new`.
      val cls = symbol.companionClass.orElse(symbol.owner.info.decl(symbol.sourceModule.name.toTypeName).symbol)
      Option.when(cls.isClass && !cls.isAbsent())(cls.asClass.appliedRef)
    else Some(symbol.companionModule).filter(module => module.exists && !module.is(PhantomSymbol)).map(_.moduleClass.typeRef)

  def ancestorsOf(tpe: Type): List[Type] = tpe.baseClasses.filter(_ != tpe.classSymbol).map(tpe.baseType(_)).filter(_.exists)

  def sealedChildrenOf(tpe: Type): List[Type] =
    val children = if tpe.classSymbol.exists then tpe.classSymbol.children else Nil
    children.filter(_.isClass).map(child => child.typeRef.appliedTo(child.typeParams.map(_ => TypeBounds.empty)))

  def isCompatible(at: Code, found: Type, required: Type): Boolean =
    found.frozen_<:<(required) || contextAt(at).exists(there => there.typer.isCompatible(found, required)(using there))

  def withArguments(constructor: Type, arguments: List[Type]): Type = constructor.dealias.typeConstructor.appliedTo(arguments)

  def member(symbol: Symbol, seen: => Type): Member[Type] =
    val access = if symbol.is(Private) then Access.Private else if symbol.is(Protected) then Access.Protected else Access.Public
    val holder = symbol.maybeOwner
    val owner = if !holder.exists || isWrapperObject(holder) || holder.isLocalDummy || holder.isPackageObject then "" else plainName(holder)
    Member(plainName(symbol), sortOf(symbol), owner, access, isInScalaOrJavaLibrary(symbol), pointOf(symbol), signature(symbol, seen))

  private def sortOf(symbol: Symbol): Sort =
    if symbol.is(Package) then Sort.Package
    else if symbol.is(Module) then Sort.Object
    else if symbol.is(Trait) then Sort.Trait
    else if symbol.isClass then Sort.Class
    else if symbol.is(TypeParam) then Sort.TypeParameter
    else if symbol.isType then Sort.Type
    else if symbol.isConstructor then Sort.Constructor
    else if symbol.is(Mutable) then Sort.Var
    else if symbol.isAllOf(ParamAccessor | PrivateLocal) then Sort.ClassParameter
    else if symbol.is(Param) then Sort.Parameter
    else if symbol.is(Method) then Sort.Def
    else Sort.Val

  private def signature(symbol: Symbol, seen: Type): Signature[Type] =
    val isAbstract = symbol.is(Deferred) || symbol.isOneOf(AbstractOrTrait)
    val withDefaults = symbol.paramSymss.flatten.filter(_.is(HasDefault)).map(_.name).toSet
    def from(info: Type, typeParameters: List[String], lists: List[ParameterList[Type]]): Signature[Type] = info.widenExpr match
      case generic: PolyType  => from(generic.resultType, typeParameters ++ generic.paramNames.map(_.toString), lists)
      case method: MethodType =>
        val parameters = method.paramNames
          .zip(method.paramInfos)
          .map: (name, info) =>
            val declared = info.widenExpr.repeatedToSingle
            Parameter(name.toString, declared, withUnsolved(declared), withDefaults(name), info.isRepeatedParam)
        from(method.resultType, typeParameters, lists :+ ParameterList(parameters, method.isImplicitMethod, method.isContextualMethod))
      case result => Signature(typeParameters, lists, result, isAbstract)
    if symbol.isClass then Signature(symbol.typeParams.map(_.name.toString), Nil, symbol.asClass.appliedRef, isAbstract)
    else if symbol.isType then Signature(symbol.typeRef.typeParams.map(_.paramName.toString), Nil, symbol.typeRef, isAbstract)
    else from(seen, Nil, Nil)

  private def namesOf(names: Iterable[String]): List[String] =
    names.toList.filterNot(name => name.contains('$') || name.endsWith("_=") || name == nme.CONSTRUCTOR.toString).sorted

  private def settled(tpe: Type, typing: Typing): Type = withUnsolved(tpe)(using typing.context)
  private def isSound(tpe: Type): Boolean = tpe.exists && !tpe.isErroneous
  private def isValue(tpe: Type): Boolean = isSound(tpe) && tpe.isValueType && !tpe.isInstanceOf[ProtoType] && !tpe.isInstanceOf[TermRef]
