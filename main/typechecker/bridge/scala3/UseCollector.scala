package tutor

import dotty.tools.dotc.CompilationUnit
import dotty.tools.dotc.ast.tpd.*
import dotty.tools.dotc.core.Constants.Constant
import dotty.tools.dotc.core.Contexts.*
import dotty.tools.dotc.core.Flags.*
import dotty.tools.dotc.core.Symbols.*
import dotty.tools.dotc.core.Types.AnnotatedType

final class UseCollector extends Collector:
  def afterTyper(unit: CompilationUnit)(using Context): List[Data] =
    val found = collection.mutable.LinkedHashSet.empty[Outline.Use]
    val traverser = new TreeTraverser:
      def traverse(tree: Tree)(using Context): Unit =
        if isWritten(tree) then for name <- usesOf(tree) do found += Outline.Use(name, extentOf(tree.span))
        tree match
          case Inlined(call, _, _) if !call.isEmpty => traverse(call)
          case _                                    => traverseChildren(tree)
    traverser.traverse(unit.tpdTree)
    found.toList

  private def usesOf(tree: Tree)(using Context): List[String] = tree match
    case Literal(Constant(null))                         => List("null")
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
      val name = reference.symbol.name.toString
      if reference.symbol.isType then List(":" + name) else Outline.termUses(name)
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
