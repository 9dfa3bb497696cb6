package tutor

import scala.collection.mutable

trait TypeFacts { self: TutorGlobal =>

  /** Watches the typer, because the final tree loses folded constants, macro calls and what surrounds an error. */
  final class TypeCollector extends Collector {
    private val ranges = mutable.LinkedHashMap.empty[(Int, Int), () => Option[String]]
    private val names = mutable.HashMap.empty[(Int, Int), Symbol]

    private def addName(range: (Int, Int), symbol: Symbol, info: => Type): Unit = {
      ranges(range) = () => signatureOf(symbol, info)
      names(range) = symbol
    }

    override def typed(tree: Tree, tpe: Type, context: analyzer.Context, expected: Type): Unit =
      if (isInSubject(tree.pos) && context.openImplicits.isEmpty) tree match {
        case _: PackageDef       => ()
        case definition: DefTree =>
          val symbol = definition.symbol
          for (range <- nameRange(definition, tree.pos.point) if !symbol.isSetter) addName(range, symbol, symbol.info)
        case reference: RefTree if reference.symbol.exists && !reference.symbol.isConstructor && tree.pos.isRange =>
          val symbol = reference.symbol
          val seen = if (symbol.isType || !symbol.isMethod) tpe.widen else seenFromQualifier(reference)
          for (range <- rangeOf(reference)) addName(range, symbol, seen)
        case _ if tree.pos.isRange && tpe != null && tpe != NoType && !tpe.isInstanceOf[MethodType] && !tpe.isInstanceOf[PolyType] =>
          val range = (tree.pos.start, tree.pos.end)
          // A name keeps its signature when the typer applies it to implicit arguments or converts it.
          if (!ranges.contains(range) || !isName(range)) ranges(range) = () => if (tpe.isErroneous) None else Some(tpe.widen.toString)
        case _ => ()
      }

    def afterTyper(unit: CompilationUnit): List[Data] = {
      // Only the final tree says which of a method's versions was chosen.
      foreachWritten(unit.body) {
        case reference: RefTree if reference.symbol.isMethod && !reference.symbol.isConstructor =>
          for (range <- rangeOf(reference) if names.get(range).exists(_.isOverloaded))
            addName(range, reference.symbol, seenFromQualifier(reference))
        case _ => ()
      }
      for (((from, to), show) <- ranges.toList; text <- show()) yield {
        val span = Extent(from, to)
        Editor.TypedRange(
          span,
          text,
          Editor.declarationsIfAsked(report.request, span)(names.get((from, to)).toList.flatMap(declarationsOf))
        )
      }
    }
  }

  /** scalac keeps no comments, so this says where to look for one: at the symbol, and then at what it overrides. */
  private def declarationsOf(symbol: Symbol): List[Editor.Declaration] = {
    // `Cat("Tom")` names an object that the compiler made for the class.
    val own = if (symbol.isModule && symbol.isSynthetic) symbol.companionClass.orElse(symbol) else symbol
    val written = (own :: own.allOverriddenSymbols).filterNot(each => each.isSynthetic || each.fullName.matches("(scala|java)\\..*"))
    written.map { each =>
      val offset = Some(each.pos).filter(isInSubject).map(_.point)
      val parameters = each.paramss.flatten.map(_.tpe.typeSymbol.fullName).mkString("(", ",", ")")
      val member = s"${if (each.isType && !each.isModuleClass) "type" else "term"} ${each.fullName.trim}$parameters"
      Editor.Declaration(None, offset, Some(member).filterNot(_ => each.isLocalToBlock))
    }
  }

  private def isName(range: (Int, Int)): Boolean = report.subject.text.slice(range._1, range._2).forall(_.isUnicodeIdentifierPart)

  private def rangeOf(reference: RefTree): Option[(Int, Int)] =
    nameRange(reference, reference.pos.point).orElse(nameRange(reference, reference.pos.end - reference.name.decoded.length))

  private def nameRange(tree: NameTree, start: Int): Option[(Int, Int)] = {
    val name = tree.name.dropLocal.decoded
    val text = report.subject.text
    if (text.startsWith(name, start) || text.startsWith(s"`$name`", start)) Some((start, Outline.nameEnd(text, start, name))) else None
  }

  private def seenFromQualifier(reference: RefTree): Type = reference.qualifier.tpe match {
    case null | NoType => reference.symbol.info
    case owner         => owner.memberType(reference.symbol)
  }

  /** Such as `def map[B](f: A => B): List[B]`. */
  def signatureOf(symbol: Symbol, info: Type): Option[String] =
    if (!symbol.exists || symbol.isError || info.isErroneous || symbol.isOverloaded) None
    else if (symbol.hasPackageFlag) Some(s"package ${symbol.fullName}")
    else if (symbol.isModuleOrModuleClass) Some(s"object ${symbol.decodedName}")
    else if (symbol.isClass) Some(s"${symbol.keyString} ${symbol.decodedName}${typeParameters(symbol.typeParams)}")
    else if (symbol.isType) Some(symbol.defString)
    else {
      val keyword =
        if (isVar(symbol)) "var "
        else if (symbol.isParameter) ""
        else if (symbol.isMethod && !symbol.isGetter) "def "
        else "val "
      Some(keyword + plainName(symbol) + afterName(info))
    }

  /** The part of a signature that follows the name. */
  def afterName(info: Type): String = info match {
    case PolyType(parameters, result)   => typeParameters(parameters) + afterName(result)
    case NullaryMethodType(result)      => afterName(result)
    case MethodType(parameters, result) =>
      val start = if (parameters.exists(_.isImplicit)) "(implicit " else "("
      parameters.map(each => s"${each.decodedName}: ${each.tpe}").mkString(start, ", ", ")") + afterName(result)
    case other => s": $other"
  }

  private def typeParameters(parameters: List[Symbol]): String =
    if (parameters.isEmpty) "" else parameters.map(_.defString).mkString("[", ", ", "]")
}
