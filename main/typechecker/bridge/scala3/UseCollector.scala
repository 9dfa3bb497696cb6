package tutor

import dotty.tools.dotc.CompilationUnit
import dotty.tools.dotc.ast.tpd.*
import dotty.tools.dotc.core.Constants.Constant
import dotty.tools.dotc.core.Contexts.*
import dotty.tools.dotc.core.Flags.*
import dotty.tools.dotc.core.StdNames.nme
import dotty.tools.dotc.core.Symbols.*
import dotty.tools.dotc.core.Types.{AnnotatedType, ConstantType, MethodOrPoly, TermRef}

final class UseCollector extends Collector:
  def afterTyper(unit: CompilationUnit)(using Context): List[Data] =
    val trees = partsOf(unit.tpdTree)
    val patterns = trees.collect { case CaseDef(pattern, _, _) => pattern }
    val inPatterns = patterns.flatMap(partsOf(_)).toSet
    val idle = trees.flatMap(idleParts(_)).toSet
    val found = new Outline.Uses
    def add(tree: Tree, name: String, symbol: Symbol = NoSymbol, memberOf: List[String] = Nil): Unit =
      found.add(Outline.Use(name, extentOf(tree.span), definedAt(symbol), memberOf, idle(tree)))

    for tree <- trees if isWritten(tree); name <- usesOf(tree, inPatterns(tree)) do
      if name.startsWith(".") then add(tree, name, tree.symbol, holdersOf(tree))
      else if name.startsWith(":") then add(tree, name, tree.symbol)
      else add(tree, name)
    for pattern <- patterns; (part, symbols) <- testsIn(pattern) if isWritten(part) do
      add(part, "pattern")
      for symbol <- symbols if symbol.exists do add(part, "pattern:" + plainName(symbol), symbol)
    for tree <- trees if tree.isInstanceOf[RefTree] && tree.span.exists && tree.span.isZeroExtent do
      if tree.symbol.isOneOf(GivenOrImplicit) then add(tree, "implied:" + plainName(tree.symbol), tree.symbol)
    found.toList

  private def partsOf(root: Tree)(using Context): List[Tree] =
    val parts = collection.mutable.ListBuffer.empty[Tree]
    val traverser = new UnexpandedTraverser:
      def visit(tree: Tree)(using Context): Unit =
        parts += tree
    traverser.traverse(root)
    parts.toList

  private def definedAt(symbol: Symbol)(using Context): Option[Int] =
    Option.when(symbol.exists && symbol.span.exists && symbol.source.path == job.report.subject.name)(symbol.span.point)

  /** `Recipe.` for a member of an object, and `Option#` for each class of an instance. */
  private def holdersOf(tree: Tree)(using Context): List[String] =
    val receivers = tree.tpe match
      case reference: TermRef => reference.prefix.baseClasses
      case _                  => Nil
    (receivers ++ List(tree.symbol.maybeOwner).filter(_.isClass))
      .map(each => plainName(each) + (if each.is(ModuleClass) then "." else "#"))
      .distinct

  /** The parts of a pattern that test something, each with the symbols that name it. */
  private def testsIn(pattern: Tree)(using Context): List[(Tree, List[Symbol])] = pattern match
    case UnApply(call, _, parts) =>
      val extractor = funPart(call).tpe match
        case method: TermRef => List(method.prefix.termSymbol, method.prefix.widen.typeSymbol)
        case _               => Nil
      (pattern, extractor) :: parts.flatMap(testsIn(_))
    case Ident(nme.WILDCARD | nme.WILDCARD_STAR) => Nil
    case _: RefTree                              => List((pattern, List(pattern.symbol)))
    case Typed(inner, _)      => (if isTypedPattern(pattern) then List((pattern, List.empty[Symbol])) else Nil) ++ testsIn(inner)
    case _: Literal           => List((pattern, Nil))
    case Bind(_, inner)       => testsIn(inner)
    case Alternative(choices) => choices.flatMap(testsIn(_))
    case _                    => Nil

  /** The parts of a tree that never run, decide nothing, or give a value that is thrown away. */
  private def idleParts(tree: Tree)(using Context): List[Tree] =
    def is(condition: Tree, value: Boolean) = !condition.isEmpty && (condition.tpe.widenTermRefExpr match
      case ConstantType(constant) => constant == Constant(value)
      case _                      => false)
    def thrownAway(value: Tree): List[Tree] = value match
      case Typed(inner, _) => thrownAway(inner)
      case _               => if value.isEmpty || value.tpe <:< defn.UnitType then Nil else List(value, funPart(value))
    tree match
      case If(condition, never, _) if is(condition, false)                                  => partsOf(never)
      case If(condition, _, never) if is(condition, true)                                   => partsOf(never)
      case CaseDef(_, guard, _) if is(guard, false)                                         => partsOf(tree)
      case Match(selector, List(CaseDef(Ident(nme.WILDCARD), guard, _))) if guard.isEmpty   => tree :: thrownAway(selector)
      case Match(_, List(CaseDef(Bind(_, Ident(nme.WILDCARD)), guard, _))) if guard.isEmpty => List(tree)
      case Block(statements, _)                                                             =>
        statements.flatMap:
          case value: ValDef =>
            if partsOf(tree).exists(use => use.isInstanceOf[RefTree] && use.symbol == value.symbol) then Nil else thrownAway(value.rhs)
          case statement => if statement.isTerm then thrownAway(statement) else Nil
      case _ => Nil

  private def usesOf(tree: Tree, inPattern: Boolean)(using Context): List[String] = tree match
    case Literal(Constant(null)) => List("null")
    case Literal(constant)       => Outline.literalUses(constant.value, job.report.subject.text, tree.span.start)
    case Apply(method, arguments) if method.tpe.widen.isImplicitMethod =>
      if arguments.exists(isWritten(_)) then List("explicit-using") else Nil
    case _: WhileDo                                      => List("while")
    case _: Return                                       => List("return")
    case _: Try                                          => List("try")
    case Apply(fun, _) if fun.symbol == defn.throwMethod => List("throw")
    case _: Match                                        => List("match")
    case _: If                                           => List("if")
    case CaseDef(pattern, _, _)                          => if pattern.existsSubTree(isTypedPattern) then List("type-test") else Nil
    case Annotated(_, annotation)                        => annotationUse(annotation)
    case Typed(_, ascribed: TypeTree)                    =>
      ascribed.tpe match
        case AnnotatedType(_, annotation) => annotationUse(annotation.tree)
        case _                            => Nil
    case definition: MemberDef => if definition.symbol.exists then definitionUses(definition.symbol) else Nil
    case reference: RefTree if reference.symbol.exists && !reference.symbol.isConstructor =>
      val symbol = reference.symbol
      if symbol.isType then List(":" + symbol.name.toString)
      else
        Outline.termUses(symbol.name.toString, if symbol.maybeOwner.exists then symbol.owner.fullName.toString else "", inPattern) ++
          Option.when(symbol.isOneOf(GivenOrImplicit) && !symbol.info.isInstanceOf[MethodOrPoly])("named-implicit")
    case _ => Nil

  private def isTypedPattern(tree: Tree)(using Context): Boolean = tree match
    case Typed(_: Ident, tested) => !tested.isInstanceOf[TypeTree]
    case _                       => false

  private def definitionUses(symbol: Symbol)(using Context): List[String] =
    symbol.annotations.filterNot(_.symbol == defn.BodyAnnot).flatMap(annotation => annotationUse(annotation.tree)) ++
      Option.when(symbol.is(Mutable))("var") ++
      Option.when(isConversion(symbol))("implicit-conversion") ++
      Option.when(symbol.isOneOf(GivenOrImplicit) && isTopLevel(symbol))("top-level-implicit")

  private def isConversion(symbol: Symbol)(using Context): Boolean =
    symbol.isTerm && symbol.isOneOf(GivenOrImplicit) && !symbol.isOneOf(Param | ParamAccessor) && {
      val takesOneArgument =
        symbol.paramSymss.find(_.forall(_.isTerm)).exists(first => first.sizeIs == 1 && !first.head.isOneOf(GivenOrImplicit))
      val isOfImplicitClass = symbol.info.finalResultType.typeSymbol.name.toTermName == symbol.name
      takesOneArgument && !isOfImplicitClass || symbol.info.finalResultType.derivesFrom(defn.ConversionClass)
    }

  private def annotationUse(annotation: Tree)(using Context): List[String] =
    if isWritten(annotation) && Outline.isWrittenAnnotation(job.report.subject.text, annotation.span.start)
    then List("@" + annotation.tpe.dealias.typeSymbol.name)
    else Nil
