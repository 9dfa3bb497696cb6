package tutor

import scala.collection.mutable

trait UseFacts { self: TutorGlobal =>

  final class UseCollector extends Collector {
    def afterTyper(unit: CompilationUnit): List[Data] = {
      val found = new Outline.Uses
      val patterns = unit.body.collect { case CaseDef(pattern, _, _) => pattern }
      val inPatterns = patterns.flatMap(_.filter(_ => true)).toSet
      val idle = unit.body.filter(_ => true).flatMap(idleParts).toSet
      def add(tree: Tree, name: String, symbol: Symbol, memberOf: List[String]): Unit =
        found.add(Outline.Use(name, extentOf(tree.pos), definedAt(symbol), memberOf, idle(tree)))

      foreachWritten(unit.body) { tree =>
        val referred = if (tree.isInstanceOf[RefTree]) tree.symbol else NoSymbol
        for (name <- usesOf(tree, inPatterns(tree)))
          if (name.startsWith(".")) add(tree, name, referred, holdersOf(tree)) else add(tree, name, NoSymbol, Nil)
        for (written <- writtenTypes(tree); (name, symbol) <- typeUses(written)) add(tree, name, symbol, Nil)
      }
      for (pattern <- patterns; (part, symbols) <- testsIn(pattern) if isWritten(part.pos)) {
        add(part, "pattern", NoSymbol, Nil)
        for (symbol <- symbols if symbol != null && symbol != NoSymbol) add(part, "pattern:" + plainName(symbol), symbol, Nil)
      }
      unit.body.foreach {
        case reference: RefTree if reference.pos.isDefined && !reference.pos.isRange && reference.symbol.isImplicit =>
          add(reference, "implied:" + plainName(reference.symbol), reference.symbol, Nil)
        case _ => ()
      }
      found.toList
    }
  }

  private def definedAt(symbol: Symbol): Option[Int] =
    if (isInSubject(symbol.pos)) Some(symbol.pos.point) else None

  /** `Recipe.` for a member of an object, and `Option#` for each class of an instance. */
  private def holdersOf(tree: Tree): List[String] = {
    val owner = tree.symbol.owner
    val classes = tree match {
      case Select(qualifier, _) if qualifier.tpe != null => qualifier.tpe.baseClasses
      case _                                             => if (owner.isClass) List(owner) else Nil
    }
    classes.map(each => each.decodedName + (if (each.isModuleClass) "." else "#")).distinct
  }

  /** The parts of a pattern that test something, each with the symbols that name it. */
  private def testsIn(pattern: Tree): List[(Tree, List[Symbol])] = pattern match {
    case UnApply(call, parts) =>
      val extractor = treeInfo.dissectApplied(call).core match {
        case Select(qualifier, _) if qualifier.tpe != null => List(qualifier.symbol, qualifier.tpe.typeSymbol)
        case _                                             => Nil
      }
      (pattern, extractor) :: parts.flatMap(testsIn)
    case Apply(_, parts) if pattern.tpe != null => (pattern, List(pattern.tpe.typeSymbol)) :: parts.flatMap(testsIn)
    case Ident(nme.WILDCARD)                    => Nil
    case _: RefTree                             => List((pattern, List(pattern.symbol)))
    case Typed(inner, _)                        => (pattern, List.empty[Symbol]) :: testsIn(inner)
    case _: Literal                             => List((pattern, Nil))
    case _                                      => pattern.children.flatMap(testsIn)
  }

  /** The parts of a tree that never run, decide nothing, or give a value that is thrown away. */
  private def idleParts(tree: Tree): List[Tree] = {
    def is(condition: Tree, value: Boolean) = condition match {
      case Literal(constant) => constant.value == (value: Any)
      case _                 => false
    }
    def thrownAway(value: Tree): List[Tree] = value match {
      case Typed(inner, _) => thrownAway(inner)
      case _ => if (value.tpe == null || value.tpe <:< definitions.UnitTpe) Nil else List(value, treeInfo.dissectApplied(value).core)
    }
    tree match {
      case If(condition, never, _) if is(condition, false)                     => never.filter(_ => true)
      case If(condition, _, never) if is(condition, true)                      => never.filter(_ => true)
      case CaseDef(_, guard, _) if is(guard, false)                            => tree.filter(_ => true)
      case Match(selector, List(CaseDef(Ident(nme.WILDCARD), EmptyTree, _)))   => tree :: thrownAway(selector)
      case Match(_, List(CaseDef(Bind(_, Ident(nme.WILDCARD)), EmptyTree, _))) => List(tree)
      case Block(statements, _)                                                =>
        statements.flatMap {
          case value: ValDef =>
            if (tree.exists(use => use.isInstanceOf[RefTree] && use.symbol == value.symbol)) Nil else thrownAway(value.rhs)
          case statement => if (statement.isTerm) thrownAway(statement) else Nil
        }
      case _ => Nil
    }
  }

  private def usesOf(tree: Tree, inPattern: Boolean): List[String] = tree match {
    case Literal(Constant(null)) => List("null")
    case Literal(constant)       => Outline.literalUses(constant.value, report.subject.text, tree.pos.start)
    case Apply(method, arguments) if method.tpe != null && method.tpe.params.exists(_.isImplicit) =>
      if (!tree.isInstanceOf[ApplyToImplicitArgs] && arguments.exists(argument => isWritten(argument.pos))) List("explicit-using") else Nil
    case _: LabelDef            => List("while")
    case _: Return              => List("return")
    case _: Throw               => List("throw")
    case _: Try                 => List("try")
    case _: Match               => if (tree.pos.isOpaqueRange) List("match") else Nil
    case _: If                  => if (report.subject.text.startsWith("if", tree.pos.start)) List("if") else Nil
    case CaseDef(pattern, _, _) => if (pattern.exists(_.isInstanceOf[Typed])) List("type-test") else Nil
    case Typed(_, ascribed)     => if (ascribed.tpe == null) Nil else ascribed.tpe.annotations.flatMap(annotationUse)
    case definition: MemberDef  => if (definition.symbol == NoSymbol) Nil else definitionUses(definition.symbol)
    case reference: RefTree if reference.symbol.isTerm && !reference.symbol.isConstructor && !reference.symbol.isError =>
      val symbol = reference.symbol
      Outline.termUses(plainName(symbol), symbol.owner.fullName, inPattern) ++
        (if (symbol.isImplicit && symbol.paramss.isEmpty) List("named-implicit") else Nil)
    case _ => Nil
  }

  /** The typer takes the range off a type that ends in an annotation, so such a type is found through its parent tree. */
  private def writtenTypes(tree: Tree): List[Type] = tree match {
    case written: TypeTree => if (written.original == null || written.tpe == null) Nil else List(written.tpe)
    case _                 =>
      tree.children.collect {
        case written: TypeTree if written.original.isInstanceOf[Annotated] && !isWritten(written.pos) && written.tpe != null => written.tpe
      }
  }

  private def definitionUses(symbol: Symbol): List[String] = {
    val term = if (symbol.isField) symbol.getterIn(symbol.owner).orElse(symbol) else symbol
    symbol.annotations.flatMap(annotationUse) ++
      (if (isVar(symbol)) List("var") else Nil) ++
      (if (isConversion(term)) List("implicit-conversion") else Nil) ++
      (if (term.isImplicit && isWrapperObject(term.owner)) List("top-level-implicit") else Nil)
  }

  private def isConversion(term: Symbol): Boolean =
    term.isTerm && term.isImplicit && !term.isSynthetic && !term.isParameter && !term.isParamAccessor && (term.paramss match {
      case List(only) :: _ if !only.isImplicit => true
      case _                                   => term.info.finalResultType.baseClasses.contains(definitions.FunctionClass(1))
    })

  private def typeUses(tpe: Type): List[(String, Symbol)] = {
    val names = mutable.ListBuffer.empty[(String, Symbol)]
    tpe.foreach {
      case AnnotatedType(annotations, _) => names ++= annotations.flatMap(annotationUse).map(name => (name, NoSymbol))
      case TypeRef(_, symbol, _)         => names += ((":" + symbol.decodedName, symbol))
      case _                             => ()
    }
    names.toList
  }

  private def annotationUse(annotation: AnnotationInfo): List[String] =
    if (isWritten(annotation.pos) && Outline.isWrittenAnnotation(report.subject.text, annotation.pos.start))
      List("@" + annotation.symbol.decodedName)
    else Nil
}
