import { createMemo, For, Show, type JSX } from 'solid-js'
import type { Fix } from '../../main/api/types'
import { changedLines, type ChangedLines } from '../../main/shared/changed-lines'
import { Icon } from '../controls/Icon'
import { difference, type DiffLine } from '../exercise/difference'
import { Keys } from '../help/Keys'
import { withoutBackticks } from '../text/backticks'
import { Inline } from '../text/Inline'
import type { Fixes } from './createFixes'
import './fixes.css'

const sides = {
  removed: { sign: '−', spoken: 'Before:' },
  added: { sign: '+', spoken: 'After:' },
}

/** The fixes of one diagnostic. */
export function FixList(props: { fixes: Fixes; diagnostic: number }): JSX.Element {
  const fixes = (): Fix[] => props.fixes.of(props.diagnostic)
  return (
    <Show when={fixes().length > 0}>
      <div class="fixes" role="group" aria-label="Fixes that the compiler accepts">
        <For each={fixes()}>{(fix) => <FixCard fixes={props.fixes} fix={fix} />}</For>
      </div>
    </Show>
  )
}

function FixCard(props: { fixes: Fixes; fix: Fix }): JSX.Element {
  return (
    <div class="fix">
      <div class="fix-head">
        <p>
          <b>
            <Inline text={props.fix.title} />
          </b>
          <span class="fix-meaning">
            <Inline text={props.fix.meaning} />
          </span>
        </p>
        <Show when={props.fixes.first() === props.fix}>
          <Keys of="fix" />
        </Show>
        <button
          class="button"
          aria-label={`Apply: ${withoutBackticks(props.fix.title)}`}
          aria-disabled={props.fixes.stale()}
          onClick={() => props.fixes.apply(props.fix)}
        >
          <Icon name="tick" />
          Apply
        </button>
      </div>
      <For each={changedLines(props.fixes.code(), props.fix.edits)}>
        {(change) => <Change change={change} />}
      </For>
    </div>
  )
}

function Change(props: { change: ChangedLines }): JSX.Element {
  const lines = createMemo(() => {
    const { before, after } = props.change
    const sections = difference(before.join('\n'), after.join('\n'))
    return {
      removed: sections.flatMap(({ yours }) => yours).slice(0, before.length),
      added: sections.flatMap(({ model }) => model).slice(0, after.length),
    }
  })
  return (
    <For each={['removed', 'added'] as const}>
      {(side) => (
        <For each={lines()[side]}>
          {({ number, pieces }) => (
            <Line
              side={side}
              pieces={pieces}
              number={
                number === 1 && (side === 'removed' || lines().removed.length === 0)
                  ? props.change.line
                  : undefined
              }
            />
          )}
        </For>
      )}
    </For>
  )
}

function Line(props: {
  side: keyof typeof sides
  number?: number
  pieces: DiffLine['pieces']
}): JSX.Element {
  return (
    <div class={`fix-line ${props.side}`}>
      <span class="fix-gutter" aria-hidden="true">
        <span>{props.number}</span>
        <b>{sides[props.side].sign}</b>
      </span>
      <span class="visually-hidden">{sides[props.side].spoken}</span>
      <code class="scala">
        <For each={props.pieces}>
          {({ text, classes, changed }) => (
            <span class={`${classes}${changed ? ' changed' : ''}`}>{text}</span>
          )}
        </For>
      </code>
    </div>
  )
}
