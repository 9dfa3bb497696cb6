package tutor

import dotty.tools.dotc.{CompilationUnit, Run}
import dotty.tools.dotc.ast.{tpd, untpd}
import dotty.tools.dotc.core.Contexts.*
import dotty.tools.dotc.core.Flags.Inline
import dotty.tools.dotc.core.Symbols.Symbol
import dotty.tools.dotc.typer.ImportInfo.withRootImports
import dotty.tools.dotc.typer.TyperPhase
import scala.collection.mutable

/**
 * scalac's typer phase. In a project it enters every file, but types and passes on only those in focus and those that they need. The
 * compiler works out the others' signatures when it is asked for them, as it does for a source path.
 */
final class FocusedTyper extends TyperPhase(addRootImports = false):
  private val contexts = mutable.LinkedHashMap.empty[CompilationUnit, Context]
  private val isTyped = mutable.Set.empty[CompilationUnit]

  override def runOn(units: List[CompilationUnit])(using Context): List[CompilationUnit] =
    try super.runOn(units)
    finally
      contexts.clear()
      isTyped.clear()

  override def enterSyms(using Context)(using subphase: Run.SubPhase): Boolean =
    val own = job.of(ctx.compilationUnit).filter(_ ne job).fold(ctx)(_.watch(ctx.fresh)).withRootImports
    contexts(ctx.compilationUnit) = own
    super.enterSyms(using own)

  override def typeCheck(using Context)(using subphase: Run.SubPhase): Boolean =
    val unit = ctx.compilationUnit
    job.report.request.project match
      case None                            => typeWhole(unit)
      case Some(_) if job.report.cancelled => false
      case Some(plan)                      =>
        val goesOn =
          if plan.focus.forall(_.contains(unit.source.path)) then typeWhole(unit)
          else
            if Outliner.hasSealed(unit.untpdTree) then completeClasses(unit.untpdTree)(using contexts(unit))
            true
        if plan.focus.isDefined && (unit eq contexts.last._1) && !job.report.request.typeOnly && !ctx.reporter.hasErrors then
          typeNeeded(contexts.keys.toList.filter(isTyped))
        goesOn

  override def javaCheck(using Context)(using subphase: Run.SubPhase): Boolean =
    isTyped(ctx.compilationUnit) && super.javaCheck(using contexts(ctx.compilationUnit))

  private def typeWhole(unit: CompilationUnit)(using Run.SubPhase): Boolean =
    isTyped += unit
    super.typeCheck(using contexts(unit))

  /** A sealed class learns of a child only when the child is completed. */
  private def completeClasses(tree: untpd.Tree)(using Context): Unit =
    def within(cls: Symbol): Unit =
      for member <- cls.info.decls.toList do if member.isClass then within(member)
    ctx.typer.expanded(tree) match
      case untpd.PackageDef(_, stats) => stats.foreach(completeClasses)
      case untpd.Thicket(parts)       => parts.foreach(completeClasses)
      case definition                 => definition.getAttachment(ctx.typer.SymOfTree).filter(_.isClass).foreach(within)

  /** Later phases add members to a class's parents, and prepare inline methods for their callers. */
  private def typeNeeded(typed: List[CompilationUnit])(using Context, Run.SubPhase): Unit =
    val paths = mutable.Set.empty[String]
    val finder = new tpd.TreeTraverser:
      def traverse(tree: tpd.Tree)(using Context): Unit =
        val needed = tree match
          case definition: tpd.TypeDef if definition.symbol.isClass  => definition.symbol.asClass.baseClasses
          case reference: tpd.RefTree if reference.symbol.is(Inline) => List(reference.symbol)
          case _                                                     => Nil
        for symbol <- needed if symbol.isDefinedInCurrentRun do paths += symbol.source.path
        traverseChildren(tree)
    for unit <- typed if !unit.isJava do finder.traverse(unit.tpdTree)(using contexts(unit))
    val more = contexts.keys.toList.filter(unit => !isTyped(unit) && !unit.isJava && !unit.suspended && paths(unit.source.path))
    for unit <- more do typeWhole(unit)
    if more.nonEmpty && !ctx.reporter.hasErrors then typeNeeded(more)
