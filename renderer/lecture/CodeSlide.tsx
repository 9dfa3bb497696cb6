import { createEffect, createMemo, For, onCleanup, Show, untrack, type JSX } from 'solid-js'
import type { Example, Html, SuggestedChange } from '../../main/api/types'
import { openAtOnce } from '../explanation/selection'
import { StatusIcon } from '../explanation/StatusIcon'
import { toNode, type StepNode } from '../explanation/steps'
import { needsRun } from '../lesson/block-facts'
import { SuggestedChangeView } from '../lesson/SuggestedChangeView'
import { Breakable } from '../text/Breakable'
import { Inline } from '../text/Inline'
import { Prose } from '../text/Prose'
import type { Bench } from '../workbench/createBench'
import { Workbench } from '../workbench/Workbench'
import type { Stepping } from './stepping'

/** Live code. Each press of the clicker adds one step of its derivation, and then runs it if it prints. */
export function CodeSlide(props: {
  example: Example
  lead?: Html
  change?: SuggestedChange
  bench: Bench
  stepping: Stepping
}): JSX.Element {
  const { example, lead, change, bench, stepping } = untrack(() => ({ ...props }))
  const nodes = createMemo(() => {
    const [first] = openAtOnce(bench.checker.feedback()?.explanations ?? [], example.show)
    return first ? inOrder(toNode(first.root, first.span)) : []
  })
  const shown = (): StepNode[] => nodes().slice(0, stepping.step())
  const prints = !change && needsRun(example)
  stepping.offer(() => nodes().length + Number(prints))
  createEffect(() => prints && stepping.step() > untrack(nodes).length && untrack(bench.run))

  let list: HTMLOListElement | undefined
  createEffect(() => {
    bench.editor.mark(shown().at(-1)?.span)
    list?.lastElementChild?.scrollIntoView({ block: 'nearest' })
  })
  onCleanup(() => bench.editor.mark(undefined))

  return (
    <>
      {lead && <Prose html={lead} />}
      {change && <SuggestedChangeView change={change} bench={bench} />}
      <Workbench
        bench={bench}
        switches={example.switches}
        invitesRun={prints}
        aside={
          <Show when={shown().length > 0}>
            <ol ref={list} class="side-pane unfolding" aria-label="Derivation" aria-live="polite">
              <For each={shown()}>
                {(node) => (
                  <li style={{ '--depth': depthOf(node) }}>
                    <StatusIcon status={node.step.status} />
                    <div>
                      <span class="claim">
                        <Breakable text={node.step.claim} />
                      </span>
                      <p class="why">
                        <Inline text={node.step.why} />
                      </p>
                    </div>
                  </li>
                )}
              </For>
            </ol>
          </Show>
        }
      />
    </>
  )
}

function inOrder(node: StepNode): StepNode[] {
  return [node, ...node.children.flatMap(inOrder)]
}

function depthOf({ parent }: StepNode): number {
  return parent ? depthOf(parent) + 1 : 0
}
