package tutor

import scala.tools.nsc.ast.parser.Tokens

/** The shorthands that the parser sees, and so that code with type errors has too. */
trait WrittenSugar { self: TutorGlobal =>

  /** The parser translates a `for` as it reads it, so no tree keeps the clauses. */
  trait ForWatching extends syntaxAnalyzer.UnitParser {
    private var openFors: List[List[Tree]] = Nil
    private var lastStart = 0

    private def log: Option[SugarLog] = {
      val own = stateOf(source.file.name)
      if (source.file.name != own.report.subject.name) None
      else own.collectors.collectFirst { case (_, collector: SugarCollector) => collector.log }
    }

    override def enumerators(): List[Tree] = {
      val clauses = super.enumerators()
      openFors ::= clauses
      clauses
    }

    override def expr(location: syntaxAnalyzer.Location): Tree = {
      val start = in.offset
      val isFor = in.token == Tokens.FOR
      val outer = openFors
      val tree = super.expr(location)
      if (isFor && (openFors ne outer) && openFors.head.forall(_.pos.isRange)) log.foreach { sugar =>
        val yields = tree match {
          case Apply(Select(_, name), _) => name != nme.foreach
          case _                         => true
        }
        val body = Extent(lastStart, in.lastOffset)
        sugar.add(Sugar.For(Extent(start, in.lastOffset), clausesOf(openFors.head), body, yields, tuplesDefinitions = true))
      }
      if (isFor) openFors = outer
      lastStart = start
      tree
    }
  }

  /** A generator's range takes in the guards on its line. */
  private def clausesOf(clauses: List[Tree]): List[Sugar.ForClause] =
    clauses.zip(clauses.tail.map(_.pos.start) :+ Int.MaxValue).map { case (clause, next) =>
      clauseOf(clause, clause.pos.withEnd(clause.pos.end.min(next)))
    }

  private def clauseOf(clause: Tree, at: Position): Sugar.ForClause = {
    def pattern = Some(Extent(at.start, at.point))
    def value = Extent(at.point + (if (at.source.content.startsWith("<-", at.point)) 2 else 1), at.end)
    clause match {
      case gen.ValFrom(bound, _) => Sugar.ForClause("generator", pattern, value, filters = !treeInfo.isVarPatternDeep(bound))
      case gen.ValEq(_, _)       => Sugar.ForClause("definition", pattern, value, filters = false)
      case _                     => Sugar.ForClause("guard", None, Extent(at.start + "if".length, at.end), filters = false)
    }
  }

  private def isInfix(call: Tree): Boolean = call.hasAttachment[InfixAttachment.type]

  /** `a :: b` is parsed as `{ val left = a; b.::(left) }`. Gives `b.::`. */
  private object RightOperand {
    def unapply(tree: Tree): Option[Select] = tree match {
      case Block(List(left: ValDef), call @ Apply(operator: Select, _))
          if left.mods.isArtifact && isInfix(call) && operator.name.decoded.endsWith(":") =>
        Some(operator)
      case _ => None
    }
  }

  final class WrittenSugarFinder(log: SugarLog) extends Traverser {
    override def traverse(tree: Tree): Unit = {
      if (isWritten(tree.pos)) inspect(tree)
      tree match {
        case PackageDef(_, stats)  => stats.foreach(addStatement)
        case Template(_, _, stats) => stats.foreach(addStatement)
        case RightOperand(_)       => ()
        case Block(stats, last)    => (last :: stats).foreach(addStatement)
        case CaseDef(_, _, body)   => addStatement(body)
        case _                     => ()
      }
      tree match {
        case CaseDef(_, guard, body) => traverseTrees(List(guard, body))
        case owner: ClassDef         =>
          for (DefDef(_, nme.CONSTRUCTOR, _, parameters, _, _) <- owner.impl.body) declareDefaults(owner.name, parameters)
          super.traverse(tree)
        case _ => super.traverse(tree)
      }
    }

    private def addStatement(tree: Tree): Unit = if (isWritten(tree.pos)) log.add(Sugar.Statement(extentOf(tree.pos)))

    private def declareDefaults(owner: Name, parameters: List[List[ValDef]]): Unit =
      for (parameter <- parameters.flatten if isWritten(parameter.rhs.pos))
        log.declareDefault(owner.decoded, parameter.name.decoded, extentOf(parameter.rhs.pos))

    private def inspect(tree: Tree): Unit = tree match {
      case method: DefDef =>
        declareDefaults(method.name, method.vparamss)
        val hasImpliedUnit = !method.tpt.pos.isRange && (method.tpt match {
          case Select(_, tpnme.Unit) => true
          case _                     => false
        })
        if (hasImpliedUnit && isWritten(method.rhs.pos)) log.add(Sugar.Procedure(extentOf(method.rhs.pos)))
      case RightOperand(operator)                                                              => addInfix(tree, operator)
      case Apply(operator: Select, _) if isInfix(tree) && !operator.name.decoded.endsWith(":") => addInfix(tree, operator)
      case operator: Select if operator.hasAttachment[PostfixAttachment.type]                  =>
        val start = tree.pos.end - operator.name.decoded.length
        for (at <- log.placeOf(operator.name.decoded, start)) log.add(Sugar.Postfix(extentOf(tree.pos), at))
      case Select(_, name) if name.startsWith("unary_") && !log.mentions("unary_", tree.pos.start, tree.pos.end) =>
        for (at <- log.placeOf(name.decoded.stripPrefix("unary_"), tree.pos.start)) log.add(Sugar.Prefix(extentOf(tree.pos), at))
      case Function(parameters, body) if parameters.nonEmpty && parameters.forall(_.mods.isSynthetic) =>
        val names = parameters.map(_.name: Name)
        val holes = body.collect { case use: Ident if names.contains(use.name) && isUnderscore(use.pos) => use.pos.start }
        if (holes.size == names.size) log.add(Sugar.Placeholders(extentOf(tree.pos), holes.sorted))
      case _ => ()
    }

    private def isUnderscore(pos: Position): Boolean = pos.isOpaqueRange && report.subject.text.slice(pos.start, pos.end) == "_"

    private def addInfix(whole: Tree, operator: Select): Unit = {
      val name = operator.name.decoded
      for (at <- log.placeOf(name, operator.pos.pointOrElse(-1), whole.pos.point)) log.add(Sugar.Infix(extentOf(whole.pos), at))
    }
  }
}
