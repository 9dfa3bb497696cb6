package tutor

import dotty.tools.dotc.ast.tpd.*
import dotty.tools.dotc.core.Contexts.*
import dotty.tools.dotc.core.Flags.ExtensionMethod
import dotty.tools.dotc.core.Symbols.*
import dotty.tools.dotc.core.Types.*
import dotty.tools.dotc.typer.ProtoTypes.{IgnoredProto, constrained}
import dotty.tools.dotc.util.Spans.Span
import tutor.code.{Code, Form, Member, Role}
import tutor.inference.{Derived, Formal, GenericCall, Side, Solved, Solver}

final class Scala3Solver(typed: TypedScala3)(using Context) extends Solver[Type]:
  def withoutSingletons(tpe: Type): Type = tpe match
    case union: OrType =>
      val (first, second) = (withoutSingletons(union.tp1.widen), withoutSingletons(union.tp2.widen))
      if second.frozen_<:<(first) then first else if first.frozen_<:<(second) then second else OrType(first, second, union.isSoft)
    case _ => tpe

  def expectedAtStart(code: Code): Option[Type] = typed
    .typingOf(code)
    .flatMap: typing =>
      val asItWas = new TypeMap:
        def apply(part: Type): Type = part match
          case variable: TypeVar => if isOpen(variable, typing) then WildcardType else apply(variable.stripTypeVar)
          case _: TypeParamRef   => WildcardType
          case _                 => mapOver(part)
      Some(typing.expected).filter(each => each.isValueType && !each.isInstanceOf[ProtoType]).map(asItWas).filterNot(_.isErroneous)

  private def isOpen(variable: TypeVar, typing: Typing): Boolean = typing.constraint.entry(variable.origin).isInstanceOf[TypeBounds]

  def findsImplicit(at: Code, wanted: Type): Boolean = typed
    .contextAt(at)
    .exists: there =>
      !there.typer.inferImplicitArg(wanted, Span(at.point))(using there).tpe.isError

  def namedBy(code: Code): Option[Member[Type]] = typed
    .typingOf(code)
    .flatMap: typing =>
      List(typing.before, typing.after)
        .map(funPart(_).tpe)
        .collectFirst:
          case reference: TermRef if reference.symbol.exists && !reference.isOverloaded =>
            typed.member(reference.symbol, withUnsolved(reference.info)(using typing.context))

  def genericCall(callee: Code): Option[GenericCall[Type]] =
    def applied(tree: Tree): Option[TypeApply] = tree match
      case found: TypeApply    => Some(found)
      case Apply(function, _)  => applied(function)
      case Inlined(call, _, _) => applied(call)
      case Block(_, last)      => applied(last)
      case _                   => None
    for
      typing <- typed.typingOf(callee) if callee.isReference
      // A conversion of the result is no part of the call.
      tree <- List(typing.before, typing.after).flatMap(applied).findLast(each => each.span.exists && isMethodOf(callee, each.symbol))
      generic <- Some(tree.fun.tpe.widen).collect { case generic: PolyType if generic.paramNames.size == tree.args.size => generic }
    yield Call(callee, typing, tree, generic)

  private def isMethodOf(callee: Code, method: Symbol): Boolean =
    method.exists && (method.isConstructor || List(callee.name, "apply").contains(method.name.toString))

  private final class Call(callee: Code, typing: Typing, tree: TypeApply, generic: PolyType) extends GenericCall[Type]:
    private def methodsIn(tpe: Type): List[MethodType] = tpe match
      case method: MethodType => method :: methodsIn(method.resultType)
      case _                  => Nil
    private val (implicitLists, explicitLists) = methodsIn(generic.resultType).partition(_.isImplicitMethod)

    val parameters: List[Solved[Type]] = generic.paramNames
      .lazyZip(generic.paramInfos)
      .lazyZip(tree.args)
      .map: (name, bounds, argument) =>
        val solution =
          Some(withUnsolved(argument.tpe)(using typing.context)).filterNot(each => each.isInstanceOf[WildcardType] || each.isErroneous)
        Solved(
          name.toString,
          if bounds.lo.hasSimpleKind then withoutSingletons(bounds.lo.simplified) else defn.NothingType,
          if bounds.hi.hasSimpleKind then bounds.hi else defn.AnyType,
          solution
        )

    val lists: List[List[Formal[Type]]] = explicitLists.map: list =>
      list.paramNames.zip(list.paramInfos).map((name, info) => Formal(name.toString, info.widenExpr.repeatedToSingle, info.isRepeatedParam))

    def isExtension: Boolean = tree.symbol.is(ExtensionMethod) && callee.form == Form.Select && !tree.fun.isInstanceOf[Apply]
    def implicitTypes: List[Type] = implicitLists.flatMap(_.paramInfos)
    def result: Type = generic.finalResultType
    def mentions(tpe: Type, index: Int): Boolean = tpe.existsPart(_ == generic.paramRefs(index))
    def instantiate(tpe: Type, arguments: List[Type]): Type = tpe.substParams(generic, arguments)
    def seesExpectedType(index: Int): Boolean = true

    /** To choose among overloads, the typer types arguments with nothing expected, before the variables exist. */
    def isOpenAt(index: Int, list: Int, code: Code): Boolean = (tree.args(index).tpe, typed.typingOf(code)) match
      case (variable: TypeVar, Some(there)) =>
        isOpen(variable, there) || there.expected
          .isInstanceOf[WildcardType | IgnoredProto] || list == 0 && (code.role == Role.Argument || code.role == Role.Receiver)
      case _ => true

    def boundsFrom(lower: Type, upper: Type): List[Derived[Type]] = inContext(ctx.fresh.setNewTyperState()):
      val unbounded = generic.paramInfos.map(bounds => if bounds.hi.hasSimpleKind then TypeBounds.empty else bounds)
      val variables = constrained(generic.newLikeThis(generic.paramNames, unbounded, defn.AnyType))
      if !(instantiate(lower, variables) <:< instantiate(upper, variables)) then Nil
      else
        variables.zipWithIndex.flatMap: (variable, index) =>
          val derived: List[(Side, Type)] = ctx.typerState.constraint.entry(variable.origin) match
            case TypeBounds(lo, hi) if lo.frozen_=:=(hi) => List(Side.Exact -> lo)
            case TypeBounds(lo, hi)                      =>
              List(Side.Lower -> lo).filterNot(_ => lo.isNothingType) ++ List(Side.Upper -> hi).filter(_ => hi.hasSimpleKind && !hi.isAny)
            case _ => List(Side.Exact -> variable.stripTypeVar)
          derived.map((side, tpe) => Derived(index, side, withUnsolved(tpe)))
