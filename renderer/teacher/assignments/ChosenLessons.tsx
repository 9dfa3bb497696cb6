import { Index, Show, type JSX } from 'solid-js'
import { useTutor } from '../../app/tutor'
import { announce } from '../../controls/announce'
import { Icon } from '../../controls/Icon'
import { withoutBackticks } from '../../text/backticks'
import { count } from '../../../main/shared/words'
import { Inline } from '../../text/Inline'
import type { LessonChoiceProps } from './LessonPicker'

export function ChosenLessons(props: LessonChoiceProps): JSX.Element {
  const { lessons } = useTutor()
  let pane!: HTMLElement

  /** Rows stay where they are, so the focus has to follow its lesson. */
  function focus(row: number, action: string): void {
    const button = pane.querySelectorAll<HTMLElement>(`[data-action='${action}']`)[row]
    ;(button ?? pane.querySelector('h2'))?.focus()
  }

  function move(from: number, to: number): void {
    const moved = props.chosen[from]
    if (!moved || !props.chosen[to]) return
    props.onChange(props.chosen.toSpliced(from, 1).toSpliced(to, 0, moved))
    focus(to, to < from ? 'earlier' : 'later')
    announce(`Moved to place ${to + 1}.`)
  }

  function remove(row: number): void {
    props.onChange(props.chosen.toSpliced(row, 1))
    focus(Math.min(row, props.chosen.length - 1), 'remove')
    announce('Removed.')
  }

  return (
    <section ref={pane} class="assignment-pane" aria-label="Chosen lessons">
      <div class="pane-head">
        <h2 tabindex="-1">In the order in which to do them</h2>
        <span class="muted">{count(props.chosen.length, 'lesson')}</span>
      </div>
      <div class="pane-body">
        <Show when={props.chosen.length === 0}>
          <p class="pane-empty">Tick a chapter, or open it and tick lessons.</p>
        </Show>
        <ol class="chosen-lessons">
          <Index each={props.chosen}>
            {(lesson, row) => {
              const title = (): string =>
                (lessons.get(lesson().id) ?? lesson()).title ?? lesson().id
              const labelled = (verb: string): string => `${verb}: ${withoutBackticks(title())}`
              return (
                <li>
                  <span>
                    <Inline text={title()} />
                    <Show when={!lessons.has(lesson().id)}>
                      <span class="muted"> (not in this app)</span>
                    </Show>
                  </span>
                  <button
                    class="tool"
                    data-action="earlier"
                    title="Move up"
                    aria-label={labelled('Move up')}
                    aria-disabled={row === 0}
                    onClick={() => move(row, row - 1)}
                  >
                    <Icon name="back" />
                  </button>
                  <button
                    class="tool"
                    data-action="later"
                    title="Move down"
                    aria-label={labelled('Move down')}
                    aria-disabled={row === props.chosen.length - 1}
                    onClick={() => move(row, row + 1)}
                  >
                    <Icon name="forward" />
                  </button>
                  <button
                    class="tool"
                    data-action="remove"
                    title="Remove"
                    aria-label={labelled('Remove')}
                    onClick={() => remove(row)}
                  >
                    <Icon name="cross" />
                  </button>
                </li>
              )
            }}
          </Index>
        </ol>
      </div>
    </section>
  )
}
