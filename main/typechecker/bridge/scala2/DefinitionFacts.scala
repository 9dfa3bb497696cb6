package tutor

import scala.collection.mutable

trait DefinitionFacts { self: TutorGlobal =>

  /** Reads the parser's trees, which show what was written. The namer gives those very trees their symbols. */
  final class DefinitionCollector extends Collector {
    private final class Written(val tree: MemberDef, val topLevel: Boolean, owners: List[String]) {
      val name: String = tree.name.dropLocal.decoded
      val start: Int = tree.pos.point
      val end: Int = Outline.nameEnd(report.subject.text, start, name)
      val extent: Extent = extentOf(tree.pos)
      val typeOffset: Option[Int] = tree match {
        case value: ValDef if value.tpt.isEmpty                             => Some(end)
        case method: DefDef if method.tpt.isEmpty && method.rhs.pos.isRange =>
          Outline.resultTypeOffset(report.subject.text, end, method.rhs.pos.start)
        case _ => None
      }
      val access: Outline.Access = Outline.Access(owners, tree.mods.isPrivate || tree.mods.isProtected, fieldsOf(tree))
    }

    private val written = mutable.ListBuffer.empty[Written]

    override def afterParser(unit: CompilationUnit): Unit = {
      val topLevel = topLevelTrees(unit.body).toSet
      def visit(tree: Tree, owners: List[String]): Unit = tree match {
        case member: MemberDef if !member.isInstanceOf[PackageDef] && isNamedInSource(member) =>
          val found = new Written(member, topLevel(member), owners)
          written += found
          member.children.foreach(visit(_, owners :+ found.name))
        case _ => tree.children.foreach(visit(_, owners))
      }
      visit(unit.body, Nil)
    }

    def afterTyper(unit: CompilationUnit): List[Data] = written.toList.map { each =>
      val inferred = for {
        offset <- each.typeOffset
        symbol = each.tree.symbol
        if symbol != NoSymbol && symbol.rawInfo.isComplete && !symbol.info.finalResultType.isErroneous
      } yield Outline.InferredType(symbol.info.finalResultType.toString, offset)
      val shadows = each.topLevel && isOuterName(each.tree.name.dropLocal)
      val whole = wholeOf(each.tree, each.extent)
      Outline.definition(each.name, kindOf(each.tree), Extent(each.start, each.end), each.topLevel, shadows, each.access, inferred, whole)
    }
  }

  /** Only grading needs what the symbol says, and it asks for the uses too. */
  private def wholeOf(tree: MemberDef, extent: Extent): Outline.Whole = {
    val symbol = tree.symbol
    val isKnown = report.wants("uses") && symbol != NoSymbol && symbol.rawInfo.isComplete && !symbol.info.isErroneous
    def member = if (symbol.isTerm && !symbol.isMethod) symbol.getterIn(symbol.owner).orElse(symbol) else symbol
    def signature =
      if (!symbol.isClass) signatureOf(symbol.info)
      else {
        val constructor = symbol.primaryConstructor
        symbol.typeParams.map(_.defString).mkString("[", ", ", "]") + (if (constructor == NoSymbol) "" else signatureOf(constructor.info))
      }
    val overrides = isKnown && symbol.owner.isClass && member.allOverriddenSymbols.nonEmpty
    Outline.Whole(extent, overrides, tree.mods.isImplicit, if (isKnown) Some(signature) else None)
  }

  private def signatureOf(tpe: Type): String = tpe match {
    case PolyType(parameters, result)   => parameters.map(_.defString).mkString("[", ", ", "]") + signatureOf(result)
    case NullaryMethodType(result)      => signatureOf(result)
    case MethodType(parameters, result) =>
      val opening = if (parameters.exists(_.isImplicit)) "(implicit " else "("
      parameters.map(parameter => signatureOf(parameter.info)).mkString(opening, ", ", ")") + signatureOf(result)
    case _ => tpe.deconst.map(_.dealias).toString
  }

  private def topLevelTrees(tree: Tree): List[Tree] = tree match {
    case PackageDef(_, stats)                                                => stats.flatMap(topLevelTrees)
    case ModuleDef(_, name, impl) if name.toString == report.subject.wrapper => impl.body
    case other                                                               => List(other)
  }

  private def isNamedInSource(tree: MemberDef): Boolean =
    tree.pos.isDefined && !tree.mods.isParameter && !tree.mods.isParamAccessor && !tree.mods.isSynthetic && {
      val name = tree.name.dropLocal.decoded
      val text = report.subject.text
      text.startsWith(name, tree.pos.point) || text.startsWith(s"`$name`", tree.pos.point) || {
        // 2.12 lets a name be spelt with Unicode escapes.
        tree.pos.isRange && text.slice(tree.pos.start, tree.pos.point + name.length + 2).contains("\\" + "u")
      }
    }

  private def fieldsOf(tree: MemberDef): List[String] = tree match {
    case ClassDef(_, _, _, impl) =>
      impl.body.collect { case field: ValDef if field.mods.isParamAccessor && !field.mods.isPrivate => field.name.dropLocal.decoded }
    case _ => Nil
  }

  private def kindOf(tree: MemberDef): String = tree match {
    case _: ValDef    => if (tree.mods.isMutable) "var" else "val"
    case _: DefDef    => "def"
    case _: ClassDef  => if (tree.mods.isTrait) "trait" else "class"
    case _: ModuleDef => "object"
    case _            => "type"
  }

  private def isOuterName(name: Name): Boolean = {
    val outer =
      List(definitions.PredefModule, definitions.ScalaPackage, definitions.JavaLangPackage) ++ report.subject.imports.map(importedWorksheet)
    outer.exists(owner => owner.info.nonPrivateMember(name.toTermName).exists || owner.info.nonPrivateMember(name.toTypeName).exists)
  }
}
