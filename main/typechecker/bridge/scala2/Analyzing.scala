package tutor

import scala.reflect.internal.{Depth, Mode, Variance}
import scala.tools.nsc.Settings
import scala.tools.nsc.typechecker.Analyzer
import tutor.MacroAnnotations._

/**
 * scalac's analyzer, with the hooks that its plugins lack. The compiler cannot prove that it is `analyzer`, so the hooks convert their
 * arguments by matching.
 */
trait Analyzing { self: TutorGlobal =>

  class WatchedAnalyzer(val global: self.type) extends Analyzer {

    override def newTyper(context: Context): Typer = if (isTyperWatched) new RecordingTyper(context) else super.newTyper(context)

    /** scalac's typer, which tells its file's log of each tree that it types, and changes nothing. */
    private final class RecordingTyper(start: Context) extends Typer(start) {
      override def typed(tree: Tree, mode: Mode, pt: Type): Tree = withState(stateOf(context.unit.source.file.name)) {
        ((context: AnyRef), typings) match {
          case (own: analyzer.Context, Some(log)) =>
            val outer = solvings.typing
            solvings.typing = tree.pos
            try log.record(tree, pt, own)(super.typed(tree, mode, pt))
            finally solvings.typing = outer
          case _ => super.typed(tree, mode, pt)
        }
      }
    }

    override def solvedTypes(
        variables: List[TypeVar],
        parameters: List[Symbol],
        variance: Variance.Extractor[Symbol],
        upper: Boolean,
        depth: Depth
    ): List[Type] = {
      val solutions = super.solvedTypes(variables, parameters, variance, upper, depth)
      solvings.solved(parameters, solutions)
      solutions
    }

    override def foundReqMsg(found: Type, required: Type): String = {
      val wording = super.foundReqMsg(found, required)
      if (collectors.nonEmpty) mismatches.record(found, required, wording)
      wording
    }

    /** An implicit search asks this of each candidate that it starts to try. */
    override def isBlackbox(macroDef: Symbol): Boolean = {
      collectors.foreach(_._2.triesImplicit(macroDef))
      super.isBlackbox(macroDef)
    }

    /** An implicit search does this to each candidate that turned out to fit. */
    override def unsuppressMacroExpansion(tree: Tree): tree.type = {
      collectors.foreach(_._2.implicitFits())
      super.unsuppressMacroExpansion(tree)
      tree
    }

    override def pluginsNotifyImplicitSearch(search: ImplicitSearch): Unit = {
      Some[AnyRef](search).collect { case own: analyzer.ImplicitSearch => collectors.foreach(_._2.startsSearch(own)) }
      super.pluginsNotifyImplicitSearch(search)
    }

    override def pluginsNotifyImplicitSearchResult(result: SearchResult): Unit = {
      Some[AnyRef](result).collect { case own: analyzer.SearchResult => collectors.foreach(_._2.endsSearch(own)) }
      super.pluginsNotifyImplicitSearchResult(result)
    }
  }

  protected def newAnalyzer: WatchedAnalyzer = {
    // On 2.13 this import hides the stand-in for `MacroAnnotationNamers`. On 2.12 only `Implicits` keeps it in use.
    import scala.tools.nsc.typechecker._
    if (wantsMacroAnnotations(settings)) new WatchedAnalyzer(self) with Implicits with MacroAnnotationNamers else new WatchedAnalyzer(self)
  }
}

private object MacroAnnotations {

  /** Stands in on 2.12, which has neither the trait nor the option. */
  trait MacroAnnotationNamers

  def wantsMacroAnnotations(settings: Settings): Boolean = settings.lookupSetting("-Ymacro-annotations").exists(_.value == true)
}
