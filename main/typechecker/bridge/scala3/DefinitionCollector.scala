package tutor

import dotty.tools.dotc.CompilationUnit
import dotty.tools.dotc.ast.tpd.*
import dotty.tools.dotc.core.Contexts.*
import dotty.tools.dotc.core.Flags.*
import dotty.tools.dotc.core.NameOps.*
import dotty.tools.dotc.core.Names.Name
import dotty.tools.dotc.core.Symbols.*
import dotty.tools.dotc.core.Types.*

final class DefinitionCollector extends Collector:
  def afterTyper(unit: CompilationUnit)(using Context): List[Data] =
    val found = collection.mutable.ListBuffer.empty[MemberDef]
    unit.tpdTree.foreachSubTree:
      case tree: MemberDef if isListed(tree.symbol) && tree.span.exists => found += tree
      case _                                                            => ()
    // Top-level values have been moved below the classes.
    found.toList.sortBy(_.span.start).flatMap(describe)

  /** An object is listed through its class, since only that tree points at the name. */
  private def isListed(symbol: Symbol)(using Context): Boolean =
    def flagged = if symbol.is(ModuleClass) then symbol.sourceModule else symbol
    symbol.exists && (symbol.is(Exported) || !flagged.isOneOf(Param | ParamAccessor | Synthetic)) && !symbol.is(
      ModuleVal
    ) && !symbol.isConstructor

  private def describe(tree: MemberDef)(using Context): Option[Outline.Definition] =
    val symbol = tree.symbol
    val text = job.report.subject.text
    val name = plainName(symbol)
    val start = List(tree.span.point, tree.span.point - 1).find(at => text.startsWith(name, at) || text.startsWith(s"`$name`", at))
    val topLevel = isTopLevel(symbol)
    val shadows = topLevel && isOuterName(symbol.name.stripModuleClassSuffix)
    start match
      case Some(start) =>
        val from = if text.startsWith("`", start - 1) then start - 1 else start
        val end = Outline.nameEnd(text, from, name)
        Some(
          Outline.definition(
            name,
            kindOf(symbol),
            Extent(from, end),
            topLevel,
            shadows,
            accessOf(symbol),
            inferredType(tree, end),
            wholeOf(tree)
          )
        )
      // An export defines names that it does not spell, and grading must know what they hide.
      case None =>
        Option.when(topLevel && symbol.is(Exported))(
          Outline.definition(name, kindOf(symbol), extentOf(tree.span), topLevel, shadows, accessOf(symbol), None, wholeOf(tree))
        )

  /** Only grading needs what the symbol says, and it asks for the uses too. */
  private def wholeOf(tree: MemberDef)(using Context): Outline.Whole =
    val symbol = tree.symbol
    val isKnown = job.report.wants("uses") && !symbol.info.isErroneous
    def signature =
      if !symbol.isClass then signatureOf(symbol.info)
      else
        val constructor = symbol.primaryConstructor
        symbol.typeParams.map(_.paramVarianceSign).mkString + (if constructor.exists then signatureOf(constructor.info) else "")
    val overrides = isKnown && symbol.owner.isClass && symbol.allOverriddenSymbols.hasNext
    val flagged = if symbol.is(ModuleClass) then symbol.sourceModule else symbol
    Outline.Whole(extentOf(tree.span), overrides, flagged.isOneOf(GivenOrImplicit), Option.when(isKnown)(signature))

  private def signatureOf(tpe: Type)(using Context): String = tpe match
    case poly: PolyType     => poly.paramInfos.map(_.show).mkString("[", ", ", "]") + signatureOf(poly.resType)
    case ExprType(result)   => "=> " + signatureOf(result)
    case method: MethodType =>
      val opening = if method.isImplicitMethod then "(using " else "("
      method.paramInfos.map(signatureOf(_)).mkString(opening, ", ", ")") + signatureOf(method.resType)
    case _ =>
      val withoutAliases = new TypeMap:
        def apply(part: Type): Type = mapOver(part.dealias)
      withoutAliases(tpe).show

  private def accessOf(symbol: Symbol)(using Context): Outline.Access =
    def isInside(inner: Symbol) = !isTopLevel(inner)
    val owners = symbol.ownersIterator
      .takeWhile(isInside)
      .map(_.owner)
      .filter(owner => isListed(owner) && !owner.isAnonymousClass && !owner.isLocalDummy)
    val fields =
      if symbol.isClass then symbol.asClass.paramAccessors.filter(field => field.isTerm && !field.is(Private) && !field.isSetter) else Nil
    // At the top level, the compiler reads `private` as private to the package.
    val isPrivateToPackage = isTopLevel(symbol) && symbol.privateWithin.exists
    Outline.Access(
      owners.map(plainName).toList.reverse,
      symbol.isOneOf(Private | Protected) || isPrivateToPackage,
      fields.map(_.name.toString)
    )

  private def inferredType(tree: MemberDef, nameEnd: Int)(using Context): Option[Outline.InferredType] = tree match
    case tree: ValOrDefDef if tree.tpt.isInstanceOf[TypeTree] && !tree.symbol.isOneOf(Module | Given | Enum) && !tree.tpt.tpe.isErroneous =>
      val offset =
        if tree.isInstanceOf[ValDef] then Some(nameEnd)
        else if tree.rhs.span.exists then Outline.resultTypeOffset(job.report.subject.text, nameEnd, tree.rhs.span.start)
        else None
      offset.map(Outline.InferredType(tree.tpt.tpe.stripAnnots.show, _))
    case _ => None

  private def kindOf(symbol: Symbol)(using Context): String =
    if symbol.is(Module) then "object"
    else if symbol.is(Trait) then "trait"
    else if symbol.isClass then "class"
    else if symbol.isType then "type"
    else if symbol.is(Method) then "def"
    else if symbol.is(Mutable) then "var"
    else "val"

  private def isOuterName(name: Name)(using Context): Boolean =
    val worksheets = job.report.subject.imports.map(worksheet => requiredModule(s"${worksheet.packageName}.${worksheet.wrapper}"))
    (List(defn.ScalaPredefModule, defn.ScalaPackageVal, defn.JavaLangPackageVal) ++ worksheets).exists: owner =>
      owner.info.nonPrivateMember(name.toTermName).exists || owner.info.nonPrivateMember(name.toTypeName).exists
