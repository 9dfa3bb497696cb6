import { createMemo, createSignal, onCleanup, Show, type JSX } from 'solid-js'
import { Dynamic } from 'solid-js/web'
import type { Explanation, Span, Step } from '../../main/api/types'
import { Breakable } from '../text/Breakable'
import { Inline } from '../text/Inline'
import { figures } from './figures'
import { StatusIcon } from './StatusIcon'
import { causeOf, toNode, type StepNode } from './steps'
import { StepTree } from './StepTree'

/** This many levels lead from an error, through a definition and a call, to a type's bounds. */
const levelsToBounds = 4

/** One explanation: its cause, its topic's figure, and the steps. */
export function ExplanationView(props: {
  explanation: Explanation
  /** Marks code in the editor, if there is one. */
  mark?(span: Span | undefined): void
}): JSX.Element {
  const root = createMemo(() => toNode(props.explanation.root, props.explanation.span))
  const cause = createMemo(() => causeOf(root()))
  const [selected, setSelected] = createSignal<StepNode>()

  function select(node: StepNode): void {
    setSelected(node)
    props.mark?.(node.span)
  }
  onCleanup(() => selected() && props.mark?.(undefined))

  return (
    <div class="explanation">
      <Show when={cause()}>
        {(node) => (
          <button
            class="cause"
            title={props.mark && 'Mark this in the code'}
            onClick={() => select(node())}
          >
            <StatusIcon status="fails" />
            <span>
              <span class="claim">
                <Breakable text={node().step.claim} />
              </span>
              <span class="why">
                <Inline text={node().step.why} />
              </span>
            </span>
          </button>
        )}
      </Show>
      <Dynamic
        component={figures[props.explanation.topic]}
        explanation={props.explanation}
        selected={selected()?.step}
      />
      <Show when={(cause() !== root() || root().children.length > 0) && root()} keyed>
        {(node) => (
          <StepTree
            root={node}
            selected={selected()}
            stated={cause()}
            rootIsCode={props.explanation.topic === 'desugaring'}
            openLevels={props.explanation.topic === 'inference' ? levelsToBounds : undefined}
            onSelect={select}
          />
        )}
      </Show>
    </div>
  )
}

const noSpan: Span = { from: 0, to: 0 }

/** Steps that belong to no line of code, such as the answer to a question or to a drill. */
export function StepsView(props: { root: Step; mark?(span: Span | undefined): void }): JSX.Element {
  return (
    <ExplanationView
      // The figure of this topic draws the arrows of any step that has them.
      explanation={{ topic: 'variance', line: 1, span: noSpan, root: props.root }}
      mark={props.mark && ((span) => props.mark?.(span === noSpan ? undefined : span))}
    />
  )
}
