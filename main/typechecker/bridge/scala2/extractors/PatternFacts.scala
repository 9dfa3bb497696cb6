package tutor

import scala.collection.mutable

trait PatternFacts extends Extractions { self: TutorGlobal =>

  /** Takes the patterns from the parser and their types from the typer at work, because the final tree loses wrong patterns. */
  final class PatternCollector extends Collector {
    private final class Site(val form: String, val pos: Position, val selector: Option[Position], val cases: List[CaseDef])
    private final class Seen(val tree: Tree, val tpe: Type, val input: Type, val owner: Symbol)

    private val sites = mutable.LinkedHashMap.empty[Long, Site]
    private val starts, extractorPoints = mutable.BitSet.empty
    private val references = mutable.HashSet.empty[Long]
    private val binders, others = mutable.LongMap.empty[Seen]
    private val extractors = mutable.LongMap.empty[Type]
    private val shown = mutable.HashMap.empty[Type, String]

    override def afterParser(unit: CompilationUnit): Unit = unit.body.foreach {
      case whole @ Match(selector, cases @ (first :: _)) if first.pat.pos.isRange =>
        val pattern = first.pat.pos
        if (selector.isEmpty) add("cases", whole.pos, None, cases)
        else if (isOfGenerator(selector)) add("for", pattern, None, cases)
        else if (!selector.pos.isRange) ()
        else if (selector.pos.start < pattern.start) add("match", whole.pos, Some(selector.pos), cases)
        else add("val", pattern.withEnd(selector.pos.end), Some(selector.pos), cases)
      case Try(_, cases @ (first :: _), _) if first.pos.isRange && cases.last.pos.isRange =>
        add("catch", first.pos.withEnd(cases.last.pos.end), None, cases)
      case _ => ()
    }

    private def add(form: String, pos: Position, selector: Option[Position], all: List[CaseDef]): Unit = {
      val cases = all.take(Patterns.MostCases).filter(each => isOwn(written(each.pat), form))
      if (cases.nonEmpty && pos.isRange && sites.size < Patterns.MostSites) {
        sites.getOrElseUpdate(keyOf(cases.head.pat), new Site(form, pos, selector, cases))
        for (each <- cases; tree <- each.pat if tree.pos.isRange) {
          starts += tree.pos.start
          tree match {
            case Apply(fun, _) if fun.pos.isDefined => extractorPoints += fun.pos.point
            case _: RefTree                         => references += keyOf(tree)
            case _                                  => ()
          }
        }
      }
    }

    private def isOfGenerator(selector: Tree): Boolean = selector match {
      case Annotated(_, parameter: Ident) => !parameter.pos.isOpaqueRange && parameter.name.startsWith("x$")
      case _                              => false
    }

    /** A `for` with definitions passes its values on in patterns of its own making, which have no range. */
    private def isOwn(pattern: Tree, form: String): Boolean = pattern match {
      case Ident(nme.WILDCARD) | Bind(_, Ident(nme.WILDCARD)) if form == "for" || form == "val" => false
      case _                                                                                    => pattern.pos.isRange
    }

    private def written(pattern: Tree): Tree = pattern match {
      case Bind(name, body) if name.startsWith("x$") => body
      case _                                         => pattern
    }

    override def typed(tree: Tree, tpe: Type, context: analyzer.Context, expected: Type): Unit =
      if (sites.nonEmpty && isInSubject(tree.pos)) {
        if (tree.isInstanceOf[RefTree] && extractorPoints(tree.pos.point) && isExtractorName(tree)) extractors(tree.pos.point.toLong) = tpe
        if (tree.pos.isRange && starts(tree.pos.start)) tree match {
          case _: Bind => binders(keyOf(tree)) = new Seen(tree, tpe, expected, context.owner)
          case _ if context.tree.isInstanceOf[CaseDef] && isPattern(tree, tpe) =>
            others(keyOf(tree)) = new Seen(tree, tpe, expected, context.owner)
          case _ => ()
        }
      }

    /** The result of a pattern definition has the same range as its pattern. */
    private def isPattern(tree: Tree, tpe: Type): Boolean = tree match {
      case Apply(fun, _)                                                 => fun.isInstanceOf[TypeTree] || tpe.isError
      case _: RefTree                                                    => references(keyOf(tree))
      case _: UnApply | _: Typed | _: Literal | _: Alternative | _: Star => true
      case _                                                             => false
    }

    /** The typer's own call of `unapply` stands at the same point. */
    private def isExtractorName(tree: Tree): Boolean =
      tree.symbol != null && tree.symbol.name != nme.unapply && tree.symbol.name != nme.unapplySeq && tree.symbol.name != nme.SELECTOR_DUMMY

    def afterTyper(unit: CompilationUnit): List[Data] = Patterns.withNames[Type](describeSites(), typedCode)

    private def describeSites(): List[PatternSite] = sites.values.toList.map { site =>
      val first = seenAt(written(site.cases.head.pat))
      val isPartial = site.form == "cases" && first.exists(_.owner.name == nme.applyOrElse)
      val cases = site.cases.map { each =>
        val pattern = written(each.pat)
        val end = if (site.form == "for" || site.form == "val" || !each.pos.isRange) pattern.pos.end else each.pos.end
        CaseFact(Extent(pattern.pos.start, end), describe(pattern, 0), Some(each.guard.pos).filter(_.isRange).map(extentOf))
      }
      PatternSite(
        if (isPartial) "partial" else site.form,
        extentOf(site.pos),
        site.selector.map(extentOf),
        Some(true).filter(_ => site.form == "for"),
        cases
      )
    }

    private def describe(pattern: Tree, depth: Int): PatternFact = {
      val seen = seenAt(pattern)
      val input = seen.map(_.input).filter(isKnown)
      def plain(kind: String) = PatternFact(kind, extentOf(pattern.pos), input.map(show))
      def within(parts: List[Tree]) = parts.map(describe(_, depth + 1))
      def testOf(tested: Option[Type], tagged: Boolean): Option[TypeTestFact] =
        for (wanted <- tested.filter(isKnown); offered <- input)
          yield Patterns.typeTest(
            show(wanted),
            tagged,
            offered <:< wanted,
            areUnrelated(offered, wanted),
            classesOf(wanted),
            erasedIn(wanted)
          )
      def ancestorOf(own: Option[Type]): Option[Ancestor] =
        for (wanted <- own.filter(isKnown); offered <- input; base <- clashingBase(wanted, offered))
          yield Ancestor(show(base), classParameterAt(base, offered))

      pattern match {
        case _ if depth > Patterns.MostDepth => plain("other")
        case Ident(nme.WILDCARD)             => plain("wildcard")
        case Star(_)                         => plain("rest")
        case _: Literal                      => plain("literal")
        case _: RefTree                      => plain("stable").copy(ancestor = ancestorOf(seen.map(_.tpe)))
        case Alternative(choices)            => plain("alternatives").copy(parts = within(choices))
        case Bind(name, body)                =>
          val binds = Some(BoundName(name.decoded, seen.map(_.tree.symbol).filter(_.exists).map(_.info).filter(isKnown).map(show)))
          body match {
            case Ident(nme.WILDCARD) => plain("variable").copy(binds = binds)
            case _: Star | _: Typed  => describe(body, depth).copy(span = extentOf(pattern.pos), binds = binds)
            case _                   => plain("binder").copy(binds = binds, parts = within(List(body)))
          }
        case _: Typed =>
          val tested = seen.map(each => untagged(each.tree)).collect { case Typed(_, tpt) => tpt.tpe }
          plain("typed").copy(test = testOf(tested, seen.exists(_.tree.isInstanceOf[UnApply])), ancestor = ancestorOf(tested))
        case Apply(fun, parts) =>
          val named = if (fun.pos.isDefined) extractors.get(fun.pos.point.toLong).filter(isKnown) else None
          val extraction =
            seen.flatMap(each => extractionOf(untagged(each.tree), parts.size)).orElse(named.flatMap(declaredExtraction(_, parts.size)))
          val name = nameOf(fun)
          plain(if (name.startsWith("Tuple") && report.subject.text.startsWith("(", pattern.pos.start)) "tuple" else "extractor").copy(
            name = Some(name),
            test = testOf(extraction.map(_.takes), seen.exists(each => untagged(each.tree) ne each.tree)),
            ancestor = ancestorOf(extraction.map(_.takes)),
            extractor = extraction.map(_.shown(show)),
            lacksUnapply = Some(true).filter(_ => extraction.isEmpty && named.exists(analyzer.unapplyMember(_) == NoSymbol)),
            parts = within(parts)
          )
        case _ => plain("other")
      }
    }

    private def nameOf(fun: Tree): String = fun match {
      case Select(owner: RefTree, name) if owner.pos.isRange => s"${nameOf(owner)}.${name.decoded}"
      case named: RefTree                                    => named.name.decoded
      case _                                                 => ""
    }

    private def seenAt(pattern: Tree): Option[Seen] =
      if (!pattern.pos.isRange) None else (if (pattern.isInstanceOf[Bind]) binders else others).get(keyOf(pattern))

    private def keyOf(tree: Tree): Long = Patterns.key(tree.pos.start, tree.pos.end)

    private def show(tpe: Type): String = shown.getOrElseUpdate(
      tpe,
      definitions.dropRepeated(tpe).deconst.withoutAnnotations.toString.replace("scala.collection.immutable.", "")
    )
  }
}
