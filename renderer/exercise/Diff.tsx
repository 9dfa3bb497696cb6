import { createMemo, For, Show, type JSX } from 'solid-js'
import { difference, type DiffLine, type Section } from './difference'
import './diff.css'

/** `only` is read out before a line that the other side lacks. */
type Sides = Record<'yours' | 'model', { title: string; only: string }>

const signs = { yours: '−', model: '+' }

/** Side by side where there is room, and otherwise one under the other. */
export function Diff(props: {
  yours: string
  model: string
  sides: Sides
  summary(places: number): string
}): JSX.Element {
  const sections = createMemo(() => difference(props.yours, props.model))
  const places = (): number => sections().filter(({ same }) => !same).length
  return (
    <div class="diff">
      <p class="diff-summary">{props.summary(places())}</p>
      <Show when={places() > 0}>
        <div class="diff-titles" aria-hidden="true">
          <For each={['yours', 'model'] as const}>
            {(side) => (
              <span class={side}>
                <b>{signs[side]}</b> {props.sides[side].title}
              </span>
            )}
          </For>
        </div>
      </Show>
      <For each={sections()}>
        {(section) => (
          <div class="diff-section" classList={{ same: section.same }}>
            <Side section={section} sides={props.sides} side="yours" />
            <Show when={places() > 0}>
              <Side section={section} sides={props.sides} side="model" />
            </Show>
          </div>
        )}
      </For>
    </div>
  )
}

function Side(props: { section: Section; sides: Sides; side: keyof Sides }): JSX.Element {
  const lines = (): DiffLine[] => props.section[props.side]
  return (
    // Lines that both share are read out once.
    <div class={props.side} aria-hidden={props.section.same && props.side === 'model'}>
      <For each={lines()}>
        {({ number, pieces }) => (
          <div class="diff-line">
            <span class="diff-gutter" aria-hidden="true">
              <span>{number}</span>
              <b>{props.section.same ? '' : signs[props.side]}</b>
            </span>
            <Show when={!props.section.same}>
              <span class="visually-hidden">{props.sides[props.side].only}</span>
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
