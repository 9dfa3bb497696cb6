package tutor

import dotty.tools.dotc.CompilationUnit
import dotty.tools.dotc.ast.tpd.*
import dotty.tools.dotc.core.Contexts.*
import dotty.tools.dotc.core.Flags.*
import dotty.tools.dotc.core.NameOps.*
import dotty.tools.dotc.core.Symbols.*
import dotty.tools.dotc.core.Types.*

final class TypeCollector extends Collector:
  /** Names come first, so that one wins over an expression of the same extent. */
  def afterTyper(unit: CompilationUnit)(using Context): List[Data] =
    val text = job.report.subject.text
    val names, expressions = collection.mutable.ListBuffer.empty[Editor.TypedRange]

    def addName(symbol: Symbol, info: Type, site: Symbol, name: String, starts: Int*): Unit =
      for start <- starts.find(text.startsWith(name, _)) if symbol.exists && !symbol.isConstructor && !info.isErroneous do
        val span = Extent(start, start + name.length)
        val declarations = Editor.declarationsIfAsked(job.report.request, span):
          DocComments.of(symbol, site).toList.map(comment => Editor.Declaration(Some(comment), None, None)) ++
            // The parser drops the comment of a class's parameter.
            Option.when(symbol.is(ParamAccessor) && symbol.span.exists && symbol.source == unit.source):
              Editor.Declaration(None, Some(symbol.span.point), None)
        names += Editor.TypedRange(span, signatureOf(symbol, info), declarations)

    val traverser = new UnexpandedTraverser:
      def visit(tree: Tree)(using Context): Unit =
        if tree.span.exists && tree.hasType then
          tree match
            case _: PackageDef            => ()
            case definition: NamedDefTree =>
              if tree.symbol.exists then
                addName(tree.symbol, tree.symbol.info, NoSymbol, definition.name.stripModuleClassSuffix.toString, tree.span.point)
            case reference: RefTree if isWritten(tree) =>
              val name = reference.name.toString
              addName(
                tree.symbol,
                tree.tpe.widenTermRefExpr,
                reference.qualifier.typeOpt.widen.classSymbol,
                name,
                tree.span.end - name.length,
                tree.span.point
              )
            case _ =>
              if isWritten(tree) && tree.tpe.widen.isValueType && !tree.tpe.isErroneous && !tree
                  .isInstanceOf[SeqLiteral] && !tree.tpe.isRepeatedParam
              then expressions += Editor.TypedRange(extentOf(tree.span), tree.tpe.widen.show)
    traverser.traverse(unit.tpdTree)
    (names ++ expressions).toList

  /** Such as `def map[B](f: A => B): List[B]`. */
  private def signatureOf(symbol: Symbol, info: Type)(using Context): String =
    val name = plainName(symbol)
    if symbol.is(Package) then s"package ${symbol.showFullName}"
    else if symbol.is(Module) then s"object $name"
    else if symbol.isClass then s"${if symbol.is(Trait) then "trait" else "class"} $name${typeParameters(symbol)}"
    else if symbol.isType then symbol.showDcl
    else
      val keyword =
        if symbol.is(Mutable) then "var "
        else if symbol.is(Param) then ""
        else if symbol.is(Method) then "def "
        else "val "
      keyword + name + afterName(info)

  private def typeParameters(cls: Symbol)(using Context): String =
    def sign(parameter: Symbol) = if parameter.is(Covariant) then "+" else if parameter.is(Contravariant) then "-" else ""
    if cls.typeParams.isEmpty then "" else cls.typeParams.map(each => sign(each) + each.name + each.info.show).mkString("[", ", ", "]")

/** The part of a signature that follows the name. */
def afterName(info: Type)(using Context): String = info.widenExpr match
  case method: MethodOrPoly => method.show
  case other                => ": " + other.show
