import type { Span, Step } from '../../main/api/types'

/** A step in its place in the tree. */
export interface StepNode {
  step: Step
  parent?: StepNode
  children: StepNode[]
  /** The step's own, or that of the nearest step above with one. */
  span: Span
}

export function toNode(step: Step, span: Span, parent?: StepNode): StepNode {
  const node: StepNode = { step, parent, children: [], span: step.span ?? span }
  node.children = step.steps.map((child) => toNode(child, node.span, node))
  return node
}

/**
 * The deepest step that a failure comes down to; the first, if several are as deep. A failed
 * attempt under a step that holds is no cause.
 */
export function causeOf(root: StepNode): StepNode | undefined {
  let level = root.step.status === 'fails' ? [root] : []
  let cause: StepNode | undefined
  while (level.length > 0) {
    cause = level[0]
    level = level.flatMap(failingChildren)
  }
  return cause
}

/** A note only groups steps, so failures under it count as its parent's. */
function failingChildren({ children }: StepNode): StepNode[] {
  return children.flatMap((child) => {
    if (child.step.status === 'note') return failingChildren(child)
    return child.step.status === 'fails' ? [child] : []
  })
}

/** The top `levels` and the way to the cause are open at first. */
export function openAtFirst(root: StepNode, levels = 1): Set<StepNode> {
  const top = (node: StepNode, left: number): StepNode[] =>
    left > 0 ? [node, ...node.children.flatMap((child) => top(child, left - 1))] : []
  const open = new Set(top(root, levels))
  for (let node = causeOf(root)?.parent; node; node = node.parent) open.add(node)
  return open
}

/** From top to bottom. */
export function visibleNodes(node: StepNode, open: ReadonlySet<StepNode>): StepNode[] {
  return [
    node,
    ...(open.has(node) ? node.children.flatMap((child) => visibleNodes(child, open)) : []),
  ]
}
