package tutor

import dotty.tools.dotc.ast.tpd.*
import dotty.tools.dotc.core.Contexts.*

/** Visits a typed tree from the outside in. For an inlined call it visits the call as it was written, and not its expansion. */
abstract class UnexpandedTraverser extends TreeTraverser:
  def visit(tree: Tree)(using Context): Unit

  final def traverse(tree: Tree)(using Context): Unit =
    visit(tree)
    tree match
      case Inlined(call, _, _) if !call.isEmpty => traverse(call)
      case _                                    => traverseChildren(tree)
