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

    def afterTyper(unit: CompilationUnit): Any = {
      unit.body.foreach {
        case held: ValOrDefDef if held.symbol.isLocalToBlock && held.name.containsChar('$') => temporaries(held.symbol) = held.rhs
        case _                                                                              => ()
      }
      foreachWritten(unit.body)(tree => if (isSound(tree)) inspect(tree))
      log.facts
    }

    private def isSound(tree: Tree): Boolean = tree.tpe != null && !tree.tpe.isErroneous

    private def add(kind: String, tree: Tree, fields: (String, Any)*): Unit = log.add(kind, tree.pos.start, tree.pos.end, fields: _*)

    private def inspect(tree: Tree): Unit = tree match {
      case TypeApply(method: RefTree, types) if types.forall(each => isSound(each) && !each.pos.isRange) =>
        def fields = typeFields(method.symbol.typeParams, types.map(_.tpe))
        method match {
          case select: Select if isInsertedApply(select) => add("apply", select.qualifier, fields: _*)
          case _ =>
            val name = method.name.decoded
            for (at <- log.placeOf(name, method.pos.pointOrElse(-1), tree.pos.end - name.length)) log.add("typeArguments", at, at + name.length, fields: _*)
        }
      case select: Select if isInsertedApply(select) => add("apply", select.qualifier)
      case New(created) if isSound(created) && isWritten(created.pos) && created.tpe.typeArgs.nonEmpty =>
        val (made, end) = (created.tpe.typeSymbolDirect, created.pos.end)
        for (at <- log.placeOf(made.decodedName, end - made.decodedName.length))
          log.add("typeArguments", at, end, typeFields(made.typeParams, created.tpe.typeArgs): _*)
      case _: Assign => add("assignment", tree, "through" -> "variable")
      case call: Apply if call.symbol != null && call.symbol.isMethod =>
        addAssignment(call)
        addArguments(call)
      case Block(List(value), unit @ Literal(Constant(()))) if value.isTerm && isSound(value) && isWritten(value.pos) && !isWrittenUnit(unit) =>
        if (!(value.tpe <:< definitions.UnitTpe) && !treeInfo.isSelfOrSuperConstrCall(value)) add("discard", value, "type" -> value.tpe.widen.toString)
      case Block(held, function: Function) if held.forall(each => temporaries.contains(each.symbol)) => addEta(tree, function, held.nonEmpty)
      case function: Function =>
        addEta(function, function, evaluatesFirst = false)
        for (sam <- function.attachments.get[SAMFunction]) add("sam", tree, "type" -> sam.samTp.toString, "method" -> sam.sam.decodedName)
      case _ => ()
    }

    private def isWrittenUnit(unit: Tree): Boolean = unit.pos.isRange && report.subject.text.slice(unit.pos.start, unit.pos.end).matches("""[({]\s*[)}]""")

    private def typeFields(parameters: List[Symbol], types: List[Type]): Seq[(String, Any)] =
      List("parameters" -> parameters.map(_.decodedName), "types" -> types.map(_.toString))

    private def isInsertedApply(select: Select): Boolean = {
      val target = select.qualifier
      select.name == nme.apply && isWritten(target.pos) && select.pos.isRange && !log.mentions("apply", target.pos.end, select.pos.end) && (target match {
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
      for (route <- through) add("assignment", call, "through" -> route)
    }

    private def addArguments(call: Apply): Unit = call.fun.tpe match {
      case MethodType(parameters, _) if !parameters.exists(_.isImplicit) =>
        val method = call.symbol
        val owner = if (method.isConstructor || method.name == nme.apply) method.owner.decodedName else method.decodedName
        val arguments = parameters.zip(call.args.map(resolved))
        for ((parameter, argument) <- arguments if definitions.isByNameParamType(parameter.tpe) && isWritten(argument.pos) && !isDefault(argument))
          add("byName", argument, "method" -> owner, "parameter" -> parameter.decodedName)
        def mayBeNamed = parameters.exists(each => log.mentions(each.decodedName, call.pos.start, call.pos.end)) && log.mentions("=", call.pos.start, call.pos.end)
        if (!definitions.isVarArgsList(parameters) && (arguments.exists(each => isDefault(each._2)) || mayBeNamed)) {
          val declarer = Some(owner).filter(_ => method.pos.isDefined && method.pos.source.file.name == report.subject.name)
          val described = arguments.map { case (parameter, argument) => log.parameter(declarer, parameter.decodedName, isDefault(argument)) }
          add("arguments", call, "method" -> owner, "parameters" -> described)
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
        case Block(Nil, inner)                          => unfold(inner)
        case Block(List(value), Literal(Constant(()))) => unfold(value)
        case call: ApplyToImplicitArgs                  => (Nil, call.fun)
        case other                                      => (Nil, other)
      }
      unfold(function) match {
        case (lists, call @ Apply(_, arguments)) if lists.nonEmpty && call.symbol != null && call.symbol.isMethod =>
          val passesOn = arguments.map(_.symbol) == lists.last.map(_.symbol) && !arguments.exists(_.pos.isOpaqueRange)
          if (passesOn && !log.mentions("=>", whole.pos.start, whole.pos.end)) {
            val described = lists.map(_.map(each => SugarLog.lambdaParameter(each.name.decoded, each.symbol.info.toString)))
            add("eta", whole, "method" -> call.symbol.decodedName, "lists" -> described, "evaluatesFirst" -> evaluatesFirst)
          }
        case _ => ()
      }
    }
  }
}
