package tutor

import scala.collection.mutable

trait UseFacts { self: TutorGlobal =>

  final class UseCollector extends Collector {
    def afterTyper(unit: CompilationUnit): List[Data] = {
      val found = mutable.LinkedHashSet.empty[Outline.Use]
      foreachWritten(unit.body)(tree =>
        for (name <- usesOf(tree) ++ annotatedTypeUses(tree)) found += Outline.Use(name, extentOf(tree.pos))
      )
      found.toList
    }
  }

  private def usesOf(tree: Tree): List[String] = tree match {
    case Literal(Constant(null)) => List("null")
    case _: LabelDef             => List("while")
    case _: Return               => List("return")
    case _: Throw                => List("throw")
    case _: Try                  => List("try")
    case _: Match                => if (tree.pos.isOpaqueRange) List("match") else Nil
    case _: If                   => if (report.subject.text.startsWith("if", tree.pos.start)) List("if") else Nil
    case CaseDef(pattern, _, _)  => if (pattern.exists(_.isInstanceOf[Typed])) List("type-test") else Nil
    case written: TypeTree       => if (written.original == null || written.tpe == null) Nil else typeUses(written.tpe)
    case Typed(_, ascribed)      => if (ascribed.tpe == null) Nil else ascribed.tpe.annotations.flatMap(annotationUse)
    case definition: MemberDef   => if (definition.symbol == NoSymbol) Nil else definitionUses(definition.symbol)
    case reference: RefTree if reference.symbol.isTerm && !reference.symbol.isConstructor && !reference.symbol.isError =>
      Outline.termUses(reference.symbol.name.dropLocal.decoded)
    case _ => Nil
  }

  /** The typer takes the range off a type that ends in an annotation, so its parent speaks for it. */
  private def annotatedTypeUses(parent: Tree): List[String] = parent.children.flatMap {
    case written: TypeTree if written.original.isInstanceOf[Annotated] && !isWritten(written.pos) && written.tpe != null =>
      typeUses(written.tpe)
    case _ => Nil
  }

  private def definitionUses(symbol: Symbol): List[String] = {
    val term = if (symbol.isField) symbol.getterIn(symbol.owner).orElse(symbol) else symbol
    val isVariable = symbol.isVariable || symbol.isGetter && !symbol.isStable
    symbol.annotations.flatMap(annotationUse) ++
      (if (isVariable) List("var") else Nil) ++
      (if (isConversion(term)) List("implicit-conversion") else Nil) ++
      (if (term.isImplicit && isWrapperObject(term.owner)) List("top-level-implicit") else Nil)
  }

  private def isConversion(term: Symbol): Boolean =
    term.isTerm && term.isImplicit && !term.isSynthetic && !term.isParameter && !term.isParamAccessor && (term.paramss match {
      case List(only) :: _ if !only.isImplicit => true
      case _                                   => term.info.finalResultType.baseClasses.contains(definitions.FunctionClass(1))
    })

  private def typeUses(tpe: Type): List[String] = {
    val names = mutable.ListBuffer.empty[String]
    tpe.foreach {
      case AnnotatedType(annotations, _) => names ++= annotations.flatMap(annotationUse)
      case TypeRef(_, symbol, _)         => names += ":" + symbol.decodedName
      case _                             => ()
    }
    names.toList
  }

  private def annotationUse(annotation: AnnotationInfo): List[String] =
    if (isWritten(annotation.pos) && Outline.isWrittenAnnotation(report.subject.text, annotation.pos.start))
      List("@" + annotation.symbol.decodedName)
    else Nil
}
