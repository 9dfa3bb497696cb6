import { createMemo, For, Show, type JSX } from 'solid-js'
import { count } from '../text/count'
import { difference, type DiffLine, type Section } from './difference'
import './diff.css'

const sides = {
  yours: { sign: '−', title: 'Your answer', only: 'Only in your answer:' },
  model: { sign: '+', title: 'Model answer', only: 'Only in the model answer:' },
}

/** Side by side where there is room, and otherwise one under the other. */
export function AnswerDiff(props: { yours: string; model: string }): JSX.Element {
  const sections = createMemo(() => difference(props.yours, props.model))
  const places = (): number => sections().filter(({ same }) => !same).length
  return (
    <div class="diff">
      <p class="diff-summary">
        {places() === 0
          ? 'Your answer is the same as the model answer.'
          : `They differ in ${count(places(), 'place')}. The model answer is one good way, not the only one.`}
      </p>
      <Show when={places() > 0}>
        <div class="diff-titles" aria-hidden="true">
          <For each={['yours', 'model'] as const}>
            {(side) => (
              <span class={side}>
                <b>{sides[side].sign}</b> {sides[side].title}
              </span>
            )}
          </For>
        </div>
      </Show>
      <For each={sections()}>
        {(section) => (
          <div class="diff-section" classList={{ same: section.same }}>
            <Side section={section} side="yours" />
            <Show when={places() > 0}>
              <Side section={section} side="model" />
            </Show>
          </div>
        )}
      </For>
    </div>
  )
}

function Side(props: { section: Section; side: keyof typeof sides }): JSX.Element {
  const lines = (): DiffLine[] => props.section[props.side]
  return (
    // Lines that both share are read out once.
    <div class={props.side} aria-hidden={props.section.same && props.side === 'model'}>
      <For each={lines()}>
        {({ number, pieces }) => (
          <div class="diff-line">
            <span class="diff-gutter" aria-hidden="true">
              <span>{number}</span>
              <b>{props.section.same ? '' : sides[props.side].sign}</b>
            </span>
            <Show when={!props.section.same}>
              <span class="visually-hidden">{sides[props.side].only}</span>
            </Show>
            <code class="scala">
              <For each={pieces}>
                {({ text, classes, changed }) => (
                  <span class={`${classes}${changed ? ' changed' : ''}`}>{text}</span>
                )}
              </For>
            </code>
          </div>
        )}
      </For>
    </div>
  )
}
