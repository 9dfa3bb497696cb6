package tutor

import tutor.code.{Code, Form, Member, Role}
import tutor.inference.{Derived, Formal, GenericCall, Side, Solved, Solver}

trait Scala2Solving { self: TutorGlobal =>

  /** What the analyzer solved while it typed the tree at `pos`. */
  final class Solving(val pos: Position, val parameters: List[Symbol], val solutions: List[Type]) {
    def solutionFor(parameter: Symbol): Option[Type] =
      parameters.zip(solutions).collectFirst { case (own, solution) if own.name == parameter.name => solution }
    def breaksBounds: Boolean = !isWithinBounds(NoPrefix, NoSymbol, parameters, solutions)
  }

  /** The typed tree does not say which argument list solved a type parameter, and loses a solution that breaks a bound. */
  final class SolvingLog {
    var typing: Position = NoPosition
    private var latestFirst = List.empty[Solving]

    def solved(parameters: List[Symbol], solutions: List[Type]): Unit =
      if (typing.isRange) latestFirst ::= new Solving(typing, parameters, solutions)

    /** Latest first. */
    def at(span: Extent, owners: Set[Symbol]): List[Solving] =
      latestFirst.filter(each =>
        each.pos.start == span.from && each.pos.end == span.to && each.parameters.exists(parameter => owners(parameter.owner))
      )
  }

  final class Scala2Solver(typed: TypedScala2, log: SolvingLog) extends Solver[Type] {
    def withoutSingletons(tpe: Type): Type = tpe
    def expectedAtStart(code: Code): Option[Type] = typed.expectedAt(code)

    def findsImplicit(at: Code, wanted: Type): Boolean =
      typed.contextAt(at).exists(context => analyzer.inferImplicitByTypeSilent(wanted, context.makeSilent(false), NoPosition).isSuccess)

    def namedBy(code: Code): Option[Member[Type]] = typed.typingOf(code).flatMap { typing =>
      typing.before match {
        case OverloadedType(prefix, alternatives) =>
          coresOf(code).map(_._1.symbol).find(alternatives.contains).map(chosen => typed.member(chosen, prefix.memberType(chosen)))
        case seen =>
          Option(typing.symbol)
            .filter(each => each.exists && !each.isError && seen != null)
            .map(typed.member(_, if (seen.isErroneous) typing.symbol.info else seen))
      }
    }

    def genericCall(callee: Code): Option[GenericCall[Type]] = coresOf(callee).iterator
      .map {
        case (method @ Select(New(made), _), _) if isSound(method.symbol) && made.tpe != null && method.symbol.owner.typeParams.nonEmpty =>
          Some(new Call(callee, method.symbol, method.symbol.owner.typeParams, method.symbol.info, made.tpe.dealias.typeArgs))
        case (method, arguments) if arguments.nonEmpty && isSound(method.symbol) =>
          val seen = method match {
            case Select(receiver, _) if receiver.tpe != null && !receiver.tpe.isErroneous => receiver.tpe.memberType(method.symbol)
            case _ => typed.typingOf(callee).map(_.before).collect { case generic: PolyType => generic }.getOrElse(method.symbol.info)
          }
          Some(seen).collect { case PolyType(parameters, signature) =>
            new Call(callee, method.symbol, parameters, signature, arguments.map(_.tpe))
          }
        case _ => None
      }
      .collectFirst { case Some(call) => call }

    private def isSound(symbol: Symbol): Boolean = symbol != null && symbol.exists && !symbol.isError && !symbol.isOverloaded

    /**
     * The method and its type arguments, as the callee and then each argument list left them. An overload is chosen only with the first
     * list.
     */
    private def coresOf(callee: Code): List[(Tree, List[Tree])] = {
      def core(tree: Tree): (Tree, List[Tree]) = tree match {
        case view: ApplyImplicitView        => core(view.args.head)
        case Apply(function, _)             => core(function)
        case Block(_, last)                 => core(last)
        case TypeApply(function, arguments) => (function, arguments)
        case _                              => (tree, Nil)
      }
      (callee :: callsOf(callee)).flatMap(typed.typingOf).map(typing => core(typing.tree))
    }

    private def callsOf(code: Code): List[Code] =
      code.parent.filter(_ => code.role == Role.Function).toList.flatMap(outer => outer :: callsOf(outer))

    private final class Call(callee: Code, method: Symbol, symbols: List[Symbol], signature: Type, arguments: List[Type])
        extends GenericCall[Type] {
      private val calls = callsOf(callee).filter(_.form == Form.Call)
      private val (implicitLists, explicitLists) = signature.paramss.partition(_.exists(_.isImplicit))

      private val solvings: List[List[Solving]] = calls.map(call => log.at(call.span, symbols.map(_.owner).toSet + method))

      /** After such a solution, 2.13 solves once more, with no bounds at all. */
      private val broken: Option[Solving] = solvings.flatten.find(each => each.parameters.size == symbols.size && each.breaksBounds)

      /**
       * For each type parameter, the last argument list that solved it, and how. An earlier list that could only give `Nothing` leaves it
       * open.
       */
      private val solved: List[Option[(Int, Type)]] = symbols.map { symbol =>
        solvings.zipWithIndex.flatMap { case (all, list) => all.flatMap(_.solutionFor(symbol)).headOption.map(list -> _) }.lastOption
      }

      val parameters: List[Solved[Type]] = symbols.zipWithIndex.map { case (symbol, index) =>
        val solution = (broken.flatMap(_.solutionFor(symbol)) ++ arguments.lift(index) ++ solved(index).map(_._2)).find(isSettled)
        Solved(
          symbol.decodedName,
          symbol.info.bounds.lo,
          if (symbol.typeParams.isEmpty) symbol.info.bounds.hi else definitions.AnyTpe,
          solution
        )
      }

      private def isSettled(tpe: Type): Boolean = tpe != null && !tpe.isErroneous && typed.contextAt(callee).forall { context =>
        !withUnsolved(tpe, context.owner).exists(part => part.isWildcard || part.isInstanceOf[BoundedWildcardType])
      }

      val lists: List[List[Formal[Type]]] = explicitLists.map(_.map { each =>
        Formal(each.decodedName, definitions.dropByName(definitions.repeatedToSingle(each.tpe)), definitions.isRepeatedParamType(each.tpe))
      })

      def isExtension: Boolean = false
      def implicitTypes: List[Type] = implicitLists.flatten.map(_.tpe)
      def result: Type = signature.finalResultType
      def mentions(tpe: Type, index: Int): Boolean = tpe.contains(symbols(index))
      def instantiate(tpe: Type, solutions: List[Type]): Type = tpe.instantiateTypeParams(symbols, solutions)
      def isOpenAt(index: Int, list: Int, code: Code): Boolean = solved(index).forall(list <= _._1)
      def seesExpectedType(index: Int): Boolean = solved(index).forall(_._1 == calls.size - 1)

      def boundsFrom(lower: Type, upper: Type): List[Derived[Type]] = {
        val variables = symbols.map(symbol => TypeVar(symbol.tpeHK, new TypeConstraint, Nil, symbol.typeParams))
        if (!(instantiate(lower, variables) <:< instantiate(upper, variables))) Nil
        else
          variables.zipWithIndex.flatMap { case (variable, index) =>
            val (lowers, uppers) = (
              variable.constr.loBounds.filterNot(_.typeSymbol == definitions.NothingClass),
              variable.constr.hiBounds.filterNot(_.typeSymbol == definitions.AnyClass)
            )
            lowers.map(each => Derived(index, if (variable.constr.hiBounds.exists(_ =:= each)) Side.Exact else Side.Lower, each)) ++
              uppers.filterNot(each => lowers.exists(_ =:= each)).map(Derived(index, Side.Upper, _))
          }
      }
    }
  }
}
