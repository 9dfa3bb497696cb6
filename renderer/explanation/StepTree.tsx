import { createSignal, For, Show, untrack, type JSX } from 'solid-js'
import type { Step } from '../../main/api/types'
import { Icon } from '../controls/Icon'
import { withoutBackticks } from '../text/backticks'
import { Breakable } from '../text/Breakable'
import { Code } from '../text/Code'
import { Inline } from '../text/Inline'
import { StatusIcon } from './StatusIcon'
import { openAtFirst, visibleNodes, type StepNode } from './steps'

export interface StepTreeProps {
  /** Fixed for the life of the tree. */
  root: StepNode
  selected?: StepNode
  /** A step whose reason is stated above the tree already. */
  stated?: StepNode
  /** The root's claim is Scala, and may have several lines. */
  rootIsCode?: boolean
  /** How many levels are open at first. Default: the root alone. */
  openLevels?: number
  onSelect(node: StepNode): void
}

/** Follows the ARIA tree pattern: one tab stop, and arrow keys within. */
export function StepTree(props: StepTreeProps): JSX.Element {
  const [open, setOpen] = createSignal(untrack(() => openAtFirst(props.root, props.openLevels)))
  const elements = new Map<StepNode, HTMLElement>()
  const tabStop = (): StepNode =>
    visibleNodes(props.root, open()).find((node) => node === props.selected) ?? props.root

  function toggle(node: StepNode): void {
    const next = new Set(open())
    if (!next.delete(node)) next.add(node)
    setOpen(next)
  }

  function onKeyDown(event: KeyboardEvent): void {
    const node = tabStop()
    const visible = visibleNodes(props.root, open())
    const isOpen = node.children.length > 0 && open().has(node)
    const focus = (target?: StepNode): void => target && elements.get(target)?.focus()
    const actions: Record<string, () => void> = {
      ArrowDown: () => focus(visible[visible.indexOf(node) + 1]),
      ArrowUp: () => focus(visible[visible.indexOf(node) - 1]),
      ArrowRight: () => (isOpen ? focus(node.children[0]) : toggle(node)),
      ArrowLeft: () => (isOpen ? toggle(node) : focus(node.parent)),
      Home: () => focus(visible[0]),
      End: () => focus(visible.at(-1)),
      Enter: () => toggle(node),
      ' ': () => toggle(node),
    }
    const action = actions[event.key]
    if (!action) return
    event.preventDefault()
    action()
  }

  function Item(item: { node: StepNode }): JSX.Element {
    const step = (): Step => item.node.step
    const expanded = (): boolean | undefined =>
      item.node.children.length > 0 ? open().has(item.node) : undefined
    return (
      <li
        ref={(element) => elements.set(item.node, element)}
        role="treeitem"
        aria-expanded={expanded()}
        aria-selected={props.selected === item.node}
        tabindex={tabStop() === item.node ? 0 : -1}
        onFocus={() => props.onSelect(item.node)}
      >
        <span class="visually-hidden">
          {`${step().claim}: ${step().status}. ${withoutBackticks(step().why)}`}
        </span>
        <div
          class="step"
          aria-hidden="true"
          onClick={() => expanded() === false && toggle(item.node)}
        >
          <span
            class="twisty"
            onClick={(event) => {
              event.stopPropagation()
              toggle(item.node)
            }}
          >
            <Show when={expanded() !== undefined}>
              <Icon name="chevron" />
            </Show>
          </span>
          <StatusIcon status={step().status} />
          <div>
            <Show
              when={props.rootIsCode && item.node === props.root}
              fallback={
                <span class="claim">
                  <Breakable text={step().claim} />
                </span>
              }
            >
              <pre class="claim rewritten">
                <Code text={step().claim} />
              </pre>
            </Show>
            <Show when={item.node !== props.stated}>
              <p class="why">
                <Inline text={step().why} />
              </p>
            </Show>
          </div>
        </div>
        <Show when={expanded()}>
          <ul role="group">
            <For each={item.node.children}>{(child) => <Item node={child} />}</For>
          </ul>
        </Show>
      </li>
    )
  }

  return (
    <ul class="step-tree" role="tree" aria-label="Steps" onKeyDown={onKeyDown}>
      <Item node={props.root} />
    </ul>
  )
}
