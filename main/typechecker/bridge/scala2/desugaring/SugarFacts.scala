package tutor

import scala.collection.mutable

trait SugarFacts extends WrittenSugar { self: TutorGlobal =>

  /** Adds what the typer inserted to what the parser saw. */
  final class SugarCollector extends Collector {
    val log = new SugarLog(report.subject.text)

    /** The values that hold arguments while named and default ones are put in order. */
    private val temporaries = mutable.Map.empty[Symbol, Tree]
    private val innerFunctions = mutable.Set.empty[Tree]

    override def afterParser(unit: CompilationUnit): Unit = new WrittenSugarFinder(log).traverse(unit.body)

    def afterTyper(unit: CompilationUnit): List[Data] = {
      unit.body.foreach {
        case held: ValOrDefDef if held.symbol.isLocalToBlock && held.name.containsChar('$') => temporaries(held.symbol) = held.rhs
        case _                                                                              => ()
      }
      foreachWritten(unit.body)(tree => if (isSound(tree)) inspect(tree))
      log.facts
    }

    private def isSound(tree: Tree): Boolean = tree.tpe != null && !tree.tpe.isErroneous

    private def inspect(tree: Tree): Unit = tree match {
      case TypeApply(method: RefTree, types) if types.forall(each => isSound(each) && !each.pos.isRange) =>
        def parameters = method.symbol.typeParams.map(_.decodedName)
        def shown = types.map(_.tpe.toString)
        method match {
          case select: Select if isInsertedApply(select) =>
            log.add(Sugar.Apply(extentOf(select.qualifier.pos), Some(parameters), Some(shown)))
          case _ =>
            val name = method.name.decoded
            for (at <- log.placeOf(name, method.pos.pointOrElse(-1), tree.pos.end - name.length))
              log.add(Sugar.TypeArguments(at, parameters, shown))
        }
      case select: Select if isInsertedApply(select) => log.add(Sugar.Apply(extentOf(select.qualifier.pos)))
      case New(created) if isSound(created) && isWritten(created.pos) && created.tpe.typeArgs.nonEmpty =>
        val (made, end) = (created.tpe.typeSymbolDirect, created.pos.end)
        for (at <- log.placeOf(made.decodedName, end - made.decodedName.length))
          log.add(Sugar.TypeArguments(at, made.typeParams.map(_.decodedName), created.tpe.typeArgs.map(_.toString)))
      case _: Assign                                                  => log.add(Sugar.Assignment(extentOf(tree.pos), "variable"))
      case call: Apply if call.symbol != null && call.symbol.isMethod =>
        addAssignment(call)
        addArguments(call)
      case Block(List(value), unit @ Literal(Constant(())))
          if value.isTerm && isSound(value) && isWritten(value.pos) && !isWrittenUnit(unit) =>
        if (!(value.tpe <:< definitions.UnitTpe) && !treeInfo.isSelfOrSuperConstrCall(value))
          log.add(Sugar.Discard(extentOf(value.pos), value.tpe.widen.toString))
      case Block(held, function: Function) if held.forall(each => temporaries.contains(each.symbol)) =>
        addEta(tree, function, held.nonEmpty)
      case function: Function =>
        addEta(function, function, evaluatesFirst = false)
        for (sam <- function.attachments.get[SAMFunction]) log.add(Sugar.Sam(extentOf(tree.pos), sam.samTp.toString, sam.sam.decodedName))
      case _ => ()
    }

    private def isWrittenUnit(unit: Tree): Boolean =
      unit.pos.isRange && report.subject.text.slice(unit.pos.start, unit.pos.end).matches("""[({]\s*[)}]""")

    private def isInsertedApply(select: Select): Boolean = {
      val target = select.qualifier
      select.name == nme.apply && isWritten(target.pos) && select.pos.isRange && !log.mentions(
        "apply",
        target.pos.end,
        select.pos.end
      ) && (target match {
        case named: RefTree => log.mentions(named.name.decoded, target.pos.start, target.pos.end)
        case _              => true
      })
    }

    private def addAssignment(call: Apply): Unit = {
      val method = call.symbol
      val through =
        if (method.isSetter) Some("variable")
        else if (nme.isSetterName(method.name)) Some("setter")
        else if (method.name == nme.update) Some("update")
        else if (method.decodedName.endsWith("=")) Some("method")
        else None
      for (route <- through) log.add(Sugar.Assignment(extentOf(call.pos), route))
    }

    private def addArguments(call: Apply): Unit = call.fun.tpe match {
      case MethodType(parameters, _) if !parameters.exists(_.isImplicit) =>
        val method = call.symbol
        val owner = if (method.isConstructor || method.name == nme.apply) method.owner.decodedName else method.decodedName
        val arguments = parameters.zip(call.args.map(resolved))
        for (
          (parameter, argument) <- arguments
          if definitions.isByNameParamType(parameter.tpe) && isWritten(argument.pos) && !isDefault(argument)
        )
          log.add(Sugar.ByName(extentOf(argument.pos), owner, parameter.decodedName))
        def mayBeNamed = parameters
          .exists(each => log.mentions(each.decodedName, call.pos.start, call.pos.end)) && log.mentions("=", call.pos.start, call.pos.end)
        if (!definitions.isVarArgsList(parameters) && (arguments.exists(each => isDefault(each._2)) || mayBeNamed)) {
          val declarer = Some(owner).filter(_ => isInSubject(method.pos))
          val described = arguments.map { case (parameter, argument) =>
            log.parameter(declarer, parameter.decodedName, isDefault(argument))
          }
          log.add(Sugar.Arguments(extentOf(call.pos), owner, described))
        }
      case _ => ()
    }

    private def isDefault(argument: Tree): Boolean = argument.symbol != null && argument.symbol.name.containsName(nme.DEFAULT_GETTER_STRING)

    private def resolved(argument: Tree): Tree = {
      val holder = argument match {
        case Apply(Select(thunk: Ident, nme.apply), Nil) => thunk
        case other                                       => other
      }
      temporaries.get(holder.symbol) match {
        case Some(Function(Nil, body)) if holder ne argument => body
        case held                                            => held.getOrElse(argument)
      }
    }

    private def addEta(whole: Tree, function: Function, evaluatesFirst: Boolean): Unit = if (innerFunctions.add(function)) {
      def unfold(tree: Tree): (List[List[ValDef]], Tree) = tree match {
        case Function(parameters, body) if !parameters.exists(_.pos.isOpaqueRange) =>
          innerFunctions += tree
          val (lists, call) = unfold(body)
          (parameters :: lists, call)
        case Block(Nil, inner)                         => unfold(inner)
        case Block(List(value), Literal(Constant(()))) => unfold(value)
        case call: ApplyToImplicitArgs                 => (Nil, call.fun)
        case other                                     => (Nil, other)
      }
      unfold(function) match {
        case (lists, call @ Apply(_, arguments)) if lists.nonEmpty && call.symbol != null && call.symbol.isMethod =>
          val passesOn = arguments.map(_.symbol) == lists.last.map(_.symbol) && !arguments.exists(_.pos.isOpaqueRange)
          if (passesOn && !log.mentions("=>", whole.pos.start, whole.pos.end)) {
            val described = lists.map(_.map(each => Sugar.LambdaParameter(each.name.decoded, each.symbol.info.toString)))
            log.add(Sugar.Eta(extentOf(whole.pos), call.symbol.decodedName, described, evaluatesFirst))
          }
        case _ => ()
      }
    }
  }
}
