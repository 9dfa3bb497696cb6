import { createMemo, createSignal, For, Show, type JSX } from 'solid-js'
import type { ClassReport, LessonStanding, ReportedLearner } from '../../../main/api/types'
import { folded } from '../../../main/shared/folded'
import { withoutBackticks } from '../../text/backticks'
import { standings } from './standings'
import type { WorkSelection } from './WorkDialog'

/** The table is shown in pages, because a large class has too many cells to draw quickly. */
const rowsShown = 40

const orders: Record<string, (a: ReportedLearner, b: ReportedLearner) => number> = {
  'By name': () => 0,
  'Fewest done first': (a, b) => a.done - b.done,
  'Most stuck first': (a, b) => b.stuck - a.stuck,
}

export function Grid(props: {
  report: ClassReport
  onOpen(focus: WorkSelection): void
}): JSX.Element {
  const [filter, setFilter] = createSignal('')
  const [order, setOrder] = createSignal('By name')
  const [asked, setAsked] = createSignal(0)
  const matching = createMemo(() =>
    props.report.learners
      .filter(({ name }) => folded(name).includes(folded(filter().trim())))
      .sort(orders[order()]),
  )
  const from = (): number => (asked() < matching().length ? asked() : 0)
  const to = (): number => Math.min(from() + rowsShown, matching().length)

  /** A short cut for the mouse. By keyboard, the name leads to the same work. */
  function openCell({ target }: MouseEvent, learner: string): void {
    const column = target instanceof HTMLTableCellElement ? target.cellIndex : 0
    const lesson = props.report.lessons[column - 2]?.id
    if (lesson !== undefined) props.onOpen({ learner, lesson })
  }

  return (
    <>
      <div class="teacher-row grid-tools">
        <input
          class="input"
          type="search"
          aria-label="Find a learner"
          placeholder="Find a learner"
          onInput={({ target }) => (setFilter(target.value), setAsked(0))}
        />
        <select
          class="input"
          aria-label="Order of the learners"
          onChange={({ target }) => (setOrder(target.value), setAsked(0))}
        >
          <For each={Object.keys(orders)}>{(name) => <option>{name}</option>}</For>
        </select>
        <p class="grid-key" aria-hidden="true">
          <For each={['done', 'stuck', 'started'] satisfies LessonStanding[]}>
            {(standing) => (
              <span>
                <b data-standing={standing}>{standings[standing].mark}</b>
                {standings[standing].words}
              </span>
            )}
          </For>
        </p>
        <span class="muted" role="status">
          {to() === 0 ? 'Nobody has that name' : `${from() + 1}–${to()} of ${matching().length}`}
        </span>
        <Show when={matching().length > rowsShown}>
          <button
            class="button"
            data-repeats
            aria-disabled={from() === 0}
            onClick={() => setAsked(Math.max(0, from() - rowsShown))}
          >
            Previous
          </button>
          <button
            class="button"
            data-repeats
            aria-disabled={to() === matching().length}
            onClick={() => to() < matching().length && setAsked(to())}
          >
            Next
          </button>
        </Show>
      </div>
      <div class="report-grid" role="region" aria-label="Each learner in each lesson" tabindex="0">
        <table style={{ '--lessons': props.report.lessons.length }}>
          <thead>
            <tr>
              <th scope="col">Learner</th>
              <th scope="col">Done</th>
              <For each={props.report.lessons}>
                {({ title, name }) => (
                  <th scope="col" title={withoutBackticks(title)}>
                    <span>{name ?? withoutBackticks(title)}</span>
                  </th>
                )}
              </For>
            </tr>
          </thead>
          <tbody>
            <For each={matching().slice(from(), to())}>
              {({ name, done, late, standings: row }) => (
                <tr onClick={(event) => openCell(event, name)}>
                  <th scope="row">
                    <button title={name} onClick={() => props.onOpen({ learner: name })}>
                      {name}
                    </button>
                  </th>
                  <td>
                    {done}/{row.length}
                    {late > 0 && `, ${late} late`}
                  </td>
                  <For each={row}>{cell}</For>
                </tr>
              )}
            </For>
          </tbody>
        </table>
      </div>
    </>
  )
}

function cell(standing: LessonStanding): JSX.Element {
  const { mark, words } = standings[standing]
  return <td data-standing={standing} aria-label={words} textContent={mark} />
}
