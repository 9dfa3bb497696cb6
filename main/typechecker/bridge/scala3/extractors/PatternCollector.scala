package tutor

import dotty.tools.dotc.CompilationUnit
import dotty.tools.dotc.ast.untpd
import dotty.tools.dotc.ast.untpd.*
import dotty.tools.dotc.core.Contexts.*
import dotty.tools.dotc.core.StdNames.nme
import dotty.tools.dotc.core.Types.*
import dotty.tools.dotc.util.Spans.Span
import scala.collection.mutable

/** Takes the patterns from the parser's tree, because the typer rewrites some and drops wrong ones, and looks their types up. */
final class PatternCollector extends Collector:
  private final class Site(val form: String, val span: Span, val selector: Option[Tree], val cases: List[(Tree, Tree, Int)])

  def afterTyper(unit: CompilationUnit)(using Context): List[Data] =
    val sites = sitesIn(unit.untpdTree).take(Patterns.MostSites)
    if sites.isEmpty then Nil
    else
      val typed = TypedPatterns(unit.tpdTree)
      Patterns.withNames[Type](sites.map(PatternReader(typed).site), job.typedCode)

  private def sitesIn(root: Tree)(using Context): List[Site] =
    val sites = mutable.ListBuffer.empty[Site]
    def addCases(form: String, span: Span, selector: Option[Tree], cases: List[CaseDef]): Unit =
      val own = cases.take(Patterns.MostCases).filter(each => isWritten(each.pat))
      if own.nonEmpty then sites += Site(form, span, selector, own.map(each => (each.pat, each.guard, each.span.end)))
    def addOne(form: String, pattern: Tree, selector: Option[Tree]): Unit = pattern match
      case name: Ident if form == "val" || isVarPattern(name) => ()
      case Typed(_: Ident, _)                                 => ()
      case _ if isWritten(pattern)                            =>
        sites += Site(
          form,
          selector.fold(pattern.span)(each => pattern.span.union(each.span)),
          selector,
          List((pattern, EmptyTree, pattern.span.end))
        )
      case _ => ()

    val traverser = new UntypedTreeTraverser:
      def traverse(tree: Tree)(using Context): Unit = tree match
        case ParsedTry(body, handler @ Match(EmptyTree, cases), finalizer) =>
          addCases("catch", handler.span, None, cases)
          (body :: finalizer :: cases).foreach(traverse)
        case _ =>
          tree match
            case Match(selector, cases) =>
              addCases(if selector.isEmpty then "cases" else "match", tree.span, Some(selector).filter(isWritten), cases)
            case PatDef(_, patterns, _, rhs) => patterns.foreach(addOne("val", _, Some(rhs).filter(isWritten)))
            case alias: GenAlias             => addOne("val", alias.pat, Some(alias.expr).filter(isWritten))
            case generator: GenFrom          => addOne("for", generator.pat, None)
            case _                           => ()
          traverseChildren(tree)
    traverser.traverse(root)
    sites.toList

  private final class PatternReader(typed: TypedPatterns)(using Context):
    def site(site: Site): PatternSite =
      val first = site.cases.head._1.span
      val cases = site.cases.map: (pattern, guard, end) =>
        val input = typed.inputOf(pattern.span).orElse(site.selector.flatMap(selector => typed.typeOfValue(selector.span)))
        CaseFact(Extent(pattern.span.start, end), describe(pattern, input, 0), Option.when(isWritten(guard))(extentOf(guard.span)))
      val form = if site.form == "cases" && typed.isPartial(first) then "partial" else site.form
      PatternSite(
        form,
        extentOf(site.span),
        site.selector.map(each => extentOf(each.span)),
        Option.when(form == "for")(typed.isFilter(first)),
        cases
      )

    private def describe(pattern: Tree, input: Option[Type], depth: Int): PatternFact =
      def plain(kind: String) = PatternFact(kind, extentOf(pattern.span), input.map(typed.show))
      def binding(name: untpd.NameTree) =
        if name.name == nme.WILDCARD then None
        else Some(BoundName(name.name.toString, typed.binder(name.name, name.span.start).map(typed.show)))
      def testOf(tested: Option[Type]) =
        for wanted <- tested; offered <- input
        yield Patterns.typeTest(
          typed.show(wanted),
          typed.tagIn(pattern.span).exists(_.frozen_=:=(wanted)),
          offered.frozen_<:<(wanted),
          Extractions.areUnrelated(offered, wanted),
          Extractions.classesOf(wanted),
          Extractions.erasedIn(wanted)
        )
      def applied(kind: String, name: String, parts: List[Tree]) =
        val extraction = typed
          .unapplyAt(pattern.span)
          .flatMap(Extractions.of(_, parts.size))
          .orElse(input.flatMap(Extractions.ofTuple).filter(_ => kind == "tuple"))
        val described = parts.zipWithIndex.map:
          case (NamedArg(field, part), _) =>
            val offered = extraction.flatMap(each => each.fields.flatMap(fields => each.offers.lift(fields.indexOf(field.toString))))
            describe(part, offered, depth + 1).copy(field = Some(field.toString))
          case (part, index) => describe(part, extraction.flatMap(each => each.offers.lift(index).orElse(each.repeated)), depth + 1)
        plain(kind).copy(
          name = Some(name),
          test = testOf(extraction.map(_.takes)),
          extractor = extraction.map(_.shown(typed.show)),
          parts = described
        )

      pattern match
        case _ if depth > Patterns.MostDepth                     => plain("other")
        case Parens(inner)                                       => describe(inner, input, depth)
        case Block(Nil, inner)                                   => describe(inner, input, depth)
        case Typed(name: Ident, _) if isWildcardStarArg(pattern) => plain("rest").copy(binds = binding(name))
        case Ident(nme.WILDCARD)                                 => plain("wildcard")
        case name: Ident if isVarPattern(name)                   => plain("variable").copy(binds = binding(name))
        case _: (Literal | Number) | Tuple(Nil)                  => plain("literal")
        case _: RefTree                                          => plain("stable")
        case Alternative(choices)   => plain("alternatives").copy(parts = choices.map(describe(_, input, depth + 1)))
        case Typed(name: Ident, _)  => plain("typed").copy(binds = binding(name), test = testOf(typed.testedAt(pattern.span)))
        case binder @ Bind(_, body) =>
          val inner = describe(body, input, depth + 1)
          if inner.binds.isEmpty && (inner.kind == "rest" || inner.kind == "typed") then
            inner.copy(span = extentOf(pattern.span), binds = binding(binder))
          else plain("binder").copy(binds = binding(binder), parts = List(inner))
        case Tuple(parts)                                                      => applied("tuple", s"Tuple${parts.size}", parts)
        case Apply(fun, parts)                                                 => applied("extractor", nameOf(fun), parts)
        case InfixOp(left, op, Tuple(more)) if !op.name.toString.endsWith(":") => applied("extractor", nameOf(op), left :: more)
        case InfixOp(left, op, right)                                          => applied("extractor", nameOf(op), List(left, right))
        case InterpolatedString(name, segments)                                =>
          applied("extractor", name.toString, segments.collect { case Thicket(List(_, part)) => part })
        case _ => plain("other")

    private def nameOf(fun: Tree): String = fun match
      case Select(owner: RefTree, name) => s"${nameOf(owner)}.$name"
      case named: RefTree               => named.name.toString
      case TypeApply(inner, _)          => nameOf(inner)
      case _                            => ""
