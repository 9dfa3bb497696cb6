import { createMemo, createSignal, For, Show, type JSX, type ParentProps } from 'solid-js'
import type { Explanation, ExplanationTopic } from '../../main/api/types'
import { Icon } from '../controls/Icon'
import type { Editor } from '../editor/createEditor'
import { ExplanationView } from './ExplanationView'
import { fails, groupsOf, nearestTo, openAtOnce, topicNames, type Group } from './selection'
import { StatusIcon } from './StatusIcon'
import { TypeAnswer } from './TypeAnswer'
import './explanation.css'

export interface ExplanationPanelProps {
  explanations: Explanation[]
  /** There is a verdict, and no explainer failed. */
  complete: boolean
  /** Topics that are open at once. */
  show: readonly ExplanationTopic[]
  editor: Editor
  stale: boolean
  /** The answer to the learner's question of why some code has its type. */
  answer?: Explanation | string
  onCloseAnswer(): void
}

/** Failures first, then the successes by topic, with the one at the caret open. */
export function ExplanationPanel(props: ExplanationPanelProps): JSX.Element {
  // The caret's last place counts, so that nothing folds when the focus moves to the panel.
  const caret = createMemo<number | undefined>((last) => props.editor.caret() ?? last)
  const atCaret = createMemo(() => nearestTo(caret(), props.explanations, props.editor.locate))
  const opened = createMemo(() => openAtOnce(props.explanations, props.show))
  const groups = createMemo(() => groupsOf(props.explanations, props.show))
  const whyEmpty = (): string =>
    props.complete ? 'Nothing to explain in this code.' : 'No explanation is available.'
  return (
    <div class="explanations" role="group" aria-label="Explanations">
      <Show when={props.answer}>
        {(answer) => (
          <TypeAnswer answer={answer()} editor={props.editor} onClose={props.onCloseAnswer} />
        )}
      </Show>
      <div class="explanation-groups" classList={{ dimmed: props.stale }}>
        <For each={groups()} fallback={!props.answer && <p class="muted">{whyEmpty()}</p>}>
          {(group) => (
            <Section
              group={group}
              suggested={group.explanations.some((each) => opened().has(each))}
            >
              <For each={group.explanations}>
                {(explanation) => (
                  <Entry
                    {...props}
                    explanation={explanation}
                    namesTopic={group.explanations.some(fails)}
                    suggested={opened().has(explanation) || atCaret() === explanation}
                  />
                )}
              </For>
            </Section>
          )}
        </For>
      </div>
    </div>
  )
}

function Section(props: ParentProps<{ group: Group; suggested: boolean }>): JSX.Element {
  return (
    <Show
      when={props.group.folded}
      fallback={
        <div>
          <p class="eyebrow">{props.group.title}</p>
          {props.children}
        </div>
      }
    >
      <details class="folded-group" open={props.suggested}>
        <summary class="eyebrow">
          <Icon name="chevron" />
          {props.group.title} ({props.group.explanations.length})
        </summary>
        {props.children}
      </details>
    </Show>
  )
}

function Entry(
  props: ExplanationPanelProps & {
    explanation: Explanation
    suggested: boolean
    namesTopic: boolean
  },
): JSX.Element {
  const [chosen, setChosen] = createSignal<boolean>()
  const open = (): boolean => chosen() ?? props.suggested
  return (
    <div class="entry" data-topic={props.explanation.topic}>
      <button class="entry-head" aria-expanded={open()} onClick={() => setChosen(!open())}>
        <Icon name="chevron" />
        <span class="entry-line">Line {props.editor.lineOf(props.explanation.span)}</span>
        <Show
          when={!open()}
          fallback={
            props.namesTopic && <span class="muted">{topicNames[props.explanation.topic]}</span>
          }
        >
          <StatusIcon status={props.explanation.root.status} />
          <span class="claim">{props.explanation.root.claim}</span>
        </Show>
      </button>
      <Show when={open()}>
        <ExplanationView explanation={props.explanation} mark={props.editor.reveal} />
      </Show>
    </div>
  )
}
