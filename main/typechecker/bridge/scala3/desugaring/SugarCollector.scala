package tutor

import dotty.tools.dotc.CompilationUnit
import dotty.tools.dotc.ast.tpd.*
import dotty.tools.dotc.ast.untpd
import dotty.tools.dotc.core.Constants.Constant
import dotty.tools.dotc.core.Contexts.*
import dotty.tools.dotc.core.Flags.*
import dotty.tools.dotc.core.NameKinds.DefaultGetterName
import dotty.tools.dotc.core.NameOps.*
import dotty.tools.dotc.core.Names.Name
import dotty.tools.dotc.core.StdNames.nme
import dotty.tools.dotc.core.Symbols.*
import dotty.tools.dotc.core.Types.*
import scala.collection.mutable

final class SugarCollector extends Collector:
  def afterTyper(unit: CompilationUnit)(using Context): List[Data] =
    val log = SugarLog(job.report.subject.text)
    val written = WrittenSugarFinder(log)
    written.traverse(unit.untpdTree)
    InsertedSugarFinder(log, written.wideLambdas).traverse(unit.tpdTree)
    log.facts

/** What the typer inserted. */
private final class InsertedSugarFinder(log: SugarLog, wideLambdas: collection.Map[(Name, Int), untpd.Tree]) extends TreeTraverser:
  /** The values that hold arguments while named and default ones are put in order. */
  private val temporaries = mutable.Map.empty[Symbol, Tree]
  private val innerFunctions = mutable.Set.empty[Symbol]

  def traverse(tree: Tree)(using Context): Unit =
    tree match
      case Block(stats, _) =>
        for case local: ValOrDefDef <- stats if local.span.exists do
          if isTemporary(local) then temporaries(local.symbol) = local.rhs
          // Untupling turns a lambda's parameters into local values.
          for lambda <- wideLambdas.get((local.name, local.span.start)) do log.add(Sugar.Untupling(extentOf(lambda.span)))
      case _ => ()
    if isWritten(tree) && isSound(tree) then inspect(tree)
    tree match
      case Inlined(call, _, _) if !call.isEmpty  => traverse(call)
      case CaseDef(_, guard, body)               => traverse(guard); traverse(body)
      case method: DefDef if isGenerated(method) => ()
      case _                                     => traverseChildren(tree)

  /** What the typer gave up on stays as it was parsed. */
  override def foldMoreCases(done: Unit, tree: Tree)(using Context): Unit = ()

  private def isTemporary(tree: Tree)(using Context): Boolean = tree match
    case held: ValOrDefDef => held.symbol.is(Synthetic) && !held.symbol.isAnonymousFunction
    case _                 => false

  private def isGenerated(method: DefDef)(using Context): Boolean =
    method.name.is(DefaultGetterName) || method.symbol.is(Synthetic) && method.symbol.owner.isClass && !method.symbol.isAnonymousFunction

  private def isSound(tree: Tree)(using Context): Boolean = tree.hasType && !tree.tpe.isErroneous

  private def inspect(tree: Tree)(using Context): Unit = tree match
    case TypeApply(method: RefTree, types) if types.forall(each => each.isInstanceOf[InferredTypeTree] && isSound(each)) =>
      addTypeArguments(method, types)
    case select: Select if isInsertedApply(select) => log.add(Sugar.Apply(extentOf(select.qualifier.span)))
    case Select(New(created), _)                   => addCreation(created)
    case _: Assign                                 => log.add(Sugar.Assignment(extentOf(tree.span), "variable"))
    case call: Apply if call.symbol.is(Method)     =>
      addAssignment(call)
      addArguments(call)
    case Block(List(method: DefDef), Closure(_, _, target)) if method.symbol.isAnonymousFunction =>
      addEta(tree, method, evaluatesFirst = false)
      if !target.isEmpty && !target.tpe.derivesFrom(defn.PartialFunctionClass) then
        for sam <- target.tpe.possibleSamMethods.headOption do log.add(Sugar.Sam(extentOf(tree.span), target.tpe.show, sam.name.toString))
    case Block(held, Block(List(method: DefDef), _: Closure)) if held.nonEmpty && held.forall(isTemporary) =>
      addEta(tree, method, evaluatesFirst = true)
    case Block(List(value), unit @ Literal(Constant(()))) if value.isTerm && isSound(value) && isWritten(value) && !isWrittenUnit(unit) =>
      if !(value.tpe.widen frozen_<:< defn.UnitType) && !isSelfOrSuperConstrCall(value) then
        log.add(Sugar.Discard(extentOf(value.span), value.tpe.widen.show))
    case _ => ()

  private def isWrittenUnit(unit: Tree)(using Context): Boolean =
    isWritten(unit) && job.report.subject.text.slice(unit.span.start, unit.span.end).matches("""[({]\s*[)}]""")

  private def addTypeArguments(method: RefTree, types: List[Tree])(using Context): Unit =
    val parameters = method.tpe.widen match
      case generic: PolyType => generic.paramNames.map(_.toString)
      case _                 => Nil
    def shown = types.map(_.tpe.show)
    def addAfter(name: String, named: Tree): Unit =
      if isWritten(named) then
        for at <- log.placeOf(name, named.span.end - name.length, named.span.point) do log.add(Sugar.TypeArguments(at, parameters, shown))
    method match
      case select: Select if isInsertedApply(select) => log.add(Sugar.Apply(extentOf(select.qualifier.span), Some(parameters), Some(shown)))
      case Select(New(created), _)                   => addAfter(created.tpe.typeSymbol.name.toString, created)
      // The type arguments of an extension do not stand after its name.
      case _ => if !method.symbol.is(ExtensionMethod) then addAfter(method.name.toString, method)

  /** `Box(1)` for `new Box(1)`. */
  private def addCreation(created: Tree)(using Context): Unit =
    if isWritten(created) && log.mentions(created.tpe.typeSymbol.name.toString, created.span.start, created.span.end) then
      val before = job.report.subject.text.take(created.span.start).stripTrailing
      if !List("new", "extends", "with", "@").exists(before.endsWith) then log.add(Sugar.Creation(extentOf(created.span)))

  private def isInsertedApply(select: Select)(using Context): Boolean =
    val target = select.qualifier
    select.name == nme.apply && isWritten(target) && select.span.exists && !log.mentions(
      "apply",
      target.span.end,
      select.span.end
    ) && target.match
      case named: RefTree => log.mentions(named.name.toString, target.span.start, target.span.end)
      case _              => true

  private def addAssignment(call: Apply)(using Context): Unit =
    val method = call.symbol
    val through =
      if method.isSetter then Some("variable")
      else if method.name.isSetterName then Some("setter")
      else if method.name == nme.update then Some("update")
      else Option.when(method.name.isOpAssignmentName)("method")
    for route <- through do log.add(Sugar.Assignment(extentOf(call.span), route))

  private def addArguments(call: Apply)(using Context): Unit = call.fun.tpe.widen match
    case signature: MethodType if !signature.isImplicitMethod =>
      val method = call.symbol
      val isOfClass = method.isConstructor || method.name == nme.apply
      val owner = (if isOfClass then method.owner.name.stripModuleClassSuffix else method.name).toString
      val names = signature.paramNames.map(_.toString)
      val arguments = call.args.map(resolved)
      for
        case ((name, _: ExprType), argument) <- names.zip(signature.paramInfos).zip(arguments)
        if isWritten(argument) && !isDefault(argument)
      do log.add(Sugar.ByName(extentOf(argument.span), owner, name))
      def mayBeNamed = names.exists(log.mentions(_, call.span.start, call.span.end)) && log.mentions("=", call.span.start, call.span.end)
      if !signature.isVarArgsMethod && (arguments.exists(isDefault) || mayBeNamed) then
        val declarer = Option.when(method.source.path == job.report.subject.name)(owner)
        log.add(
          Sugar.Arguments(
            extentOf(call.span),
            owner,
            names.zip(arguments).map((name, each) => log.parameter(declarer, name, isDefault(each)))
          )
        )
    case _ => ()

  private def isDefault(argument: Tree)(using Context): Boolean = argument.symbol.exists && argument.symbol.name.is(DefaultGetterName)

  private def resolved(argument: Tree)(using Context): Tree = argument match
    case NamedArg(_, value)                               => resolved(value)
    case held: Ident if temporaries.contains(held.symbol) => resolved(temporaries(held.symbol))
    case Typed(value, _) if isDefault(value)              => value
    case _                                                => argument

  private def addEta(whole: Tree, function: DefDef, evaluatesFirst: Boolean)(using Context): Unit =
    def unfold(tree: Tree): (List[List[ValDef]], Tree) = tree match
      case method: DefDef if !method.termParamss.flatten.exists(each => isWritten(each) || each.symbol.is(Given)) =>
        innerFunctions += method.symbol
        val (lists, call) = unfold(method.rhs)
        (method.termParamss.flatten :: lists, call)
      case Block(List(method: DefDef), _: Closure)             => unfold(method)
      case Block(Nil, inner)                                   => unfold(inner)
      case Block(List(value), Literal(Constant(())))           => unfold(value)
      case Apply(inner, _) if inner.tpe.widen.isImplicitMethod => unfold(inner)
      case other                                               => (Nil, other)
    if !innerFunctions(function.symbol) then
      unfold(function) match
        case (lists, call @ Apply(_, arguments)) if lists.nonEmpty && call.symbol.is(Method) =>
          val passesOn = arguments.map(_.symbol) == lists.last.map(_.symbol) && !arguments.exists(isWritten)
          if passesOn && !log.mentions("=>", whole.span.start, whole.span.end) then
            val described = lists.map(_.map(each => Sugar.LambdaParameter(each.name.toString, each.symbol.info.show)))
            log.add(Sugar.Eta(extentOf(whole.span), call.symbol.name.toString, described, evaluatesFirst))
        case _ => ()
