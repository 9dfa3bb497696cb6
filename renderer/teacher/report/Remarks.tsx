import { For, Show, type JSX } from 'solid-js'
import type { IdentityNote, IdentityOverrides } from '../../../main/api/types'
import { announce } from '../../controls/announce'
import { Icon } from '../../controls/Icon'
import { count } from '../../../main/shared/words'
import { Inline } from '../../text/Inline'
import { useReport, type ShownReport } from './state'

const actions = { same: 'Count as one learner', apart: 'List separately' }

/** Lists the files that were left out, and the notes on how exports were grouped into learners. */
export function Remarks(props: { shown: ShownReport }): JSX.Element {
  const { change } = useReport()
  const hasRulings = (): boolean => Boolean(props.shown.request.same ?? props.shown.request.apart)
  let box!: HTMLDivElement

  function rule(rulings: IdentityOverrides): void {
    // The focused button is about to disappear with its note.
    box.focus()
    change(rulings)
    announce('The report is changed.')
  }
  const overrule = ({ ruling, name }: NonNullable<IdentityNote['otherwise']>): void =>
    rule({ [ruling]: [...(props.shown.request[ruling] ?? []), name] })

  return (
    <div ref={box} class="report-remarks" tabindex="-1">
      <Show when={props.shown.report.refused.length > 0}>
        <details class="refused" open={props.shown.report.refused.length <= 3}>
          <summary>
            <Icon name="chevron" />
            {count(props.shown.report.refused.length, 'file')} left out
          </summary>
          <ul>
            <For each={props.shown.report.refused}>
              {({ reason }) => (
                <li>
                  <Inline text={reason} />
                </li>
              )}
            </For>
          </ul>
        </details>
      </Show>
      <Show when={props.shown.report.notes.length > 0 || hasRulings()}>
        <details open={props.shown.report.notes.length <= 3 || hasRulings()}>
          <summary>
            <Icon name="chevron" />
            Who is who: {count(props.shown.report.notes.length, 'note')}
          </summary>
          <ul>
            <For each={props.shown.report.notes}>
              {({ text, otherwise }) => (
                <li>
                  <span>{text}</span>
                  <Show when={otherwise} keyed>
                    {(other) => (
                      <button class="button" onClick={() => overrule(other)}>
                        {actions[other.ruling]}
                        <span class="visually-hidden">: {other.name}</span>
                      </button>
                    )}
                  </Show>
                </li>
              )}
            </For>
            <Show when={hasRulings()}>
              <li>
                <button class="button" onClick={() => rule({ same: undefined, apart: undefined })}>
                  Undo my decisions
                </button>
              </li>
            </Show>
          </ul>
        </details>
      </Show>
    </div>
  )
}
