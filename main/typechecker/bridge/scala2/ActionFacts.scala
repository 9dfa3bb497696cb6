package tutor

import scala.tools.nsc.reporters.StoreReporter

trait ActionFacts { self: TutorGlobal =>

  def noteActions(info: StoreReporter.Info, key: Int): Unit =
    for (
      action <- info.actions
      if action.edits.forall(edit => isInSubject(edit.position))
    ) {
      val edits = action.edits.map(edit => TextChange(edit.position.start, edit.position.end, edit.newText))
      compilerActions += CompilerAction(key, action.title, edits)
    }

  final class ActionCollector extends Collector {
    override def isLate: Boolean = true

    def afterTyper(unit: CompilationUnit): List[CompilerAction] = compilerActions.toList
  }

  /** 2.12's messages have no actions. These stand in for 2.13's, so that one source compiles for both. */
  implicit class WithoutActions(info: StoreReporter.Info) {
    def actions: List[AbsentAction] = Nil
  }
  trait AbsentAction { def title: String; def edits: List[AbsentEdit] }
  trait AbsentEdit { def position: Position; def newText: String }
}
