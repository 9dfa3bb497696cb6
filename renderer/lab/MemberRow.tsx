import { createUniqueId, For, Show, type JSX } from 'solid-js'
import type { LabMember } from '../../main/api/types'
import { Icon } from '../controls/Icon'
import { Code } from '../text/Code'
import type { Lab } from './createLab'
import type { Member } from './sketch'

const statuses = {
  accepted: { name: 'done', label: 'Accepted' },
  rejected: { name: 'error', label: 'Rejected' },
  waiting: { name: 'warning', label: 'Not judged' },
  unknown: { name: 'ring', label: 'Not judged yet' },
} as const

export interface MemberRowProps {
  lab: Lab
  member: Member
  index: number
  onEnter(): void
  onRemove(): void
}

export function MemberRow(props: MemberRowProps): JSX.Element {
  const verdictId = createUniqueId()
  const verdict = (): LabMember | undefined => props.lab.verdictOn(props.member)
  const status = (): keyof typeof statuses => verdict()?.status ?? 'unknown'
  const error = (): string | undefined =>
    verdict()?.diagnostics.find(({ severity }) => severity === 'error')?.message
  function positions(): { position: string; text: string }[] {
    const places = (verdict()?.reasons ?? []).flatMap(({ figure }) => {
      const position = figure?.kind === 'chain' && figure.links.at(-1)?.position
      if (!position) return []
      return [{ position, text: `${figure.parameter.replace(/^[+-]/, '')}: ${position} position` }]
    })
    return [...new Map(places.map((place) => [place.text, place])).values()]
  }

  function onInput(field: HTMLTextAreaElement): void {
    const text = field.value.replace(/[\p{Cc}\p{Z}]/gu, ' ')
    props.lab.change('members', props.index, { text })
    if (field.value !== text) field.value = text
  }
  function onKey(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.isComposing) return
    event.preventDefault()
    if (props.member.text.trim()) props.onEnter()
  }

  return (
    <li
      class="lab-member"
      classList={{ chosen: props.lab.subject()?.member === props.member.id }}
      data-status={status()}
    >
      <span class="lab-member-status" classList={{ dimmed: props.lab.pending() }}>
        <Icon {...statuses[status()]} />
      </span>
      {/* The field's own text is clear, over a highlighted copy that also sets its height. */}
      <div class="lab-member-code">
        <span aria-hidden="true">
          <Code text={`${props.member.text} `} />
        </span>
        <textarea
          rows="1"
          spellcheck={false}
          placeholder="def name(x: A): A"
          aria-label={`Member ${props.index + 1}`}
          aria-describedby={verdictId}
          aria-invalid={status() === 'rejected'}
          value={props.member.text}
          onInput={(event) => onInput(event.currentTarget)}
          onKeyDown={onKey}
          onFocus={() => props.lab.choose({ member: props.member.id })}
        />
      </div>
      <button
        class="tool"
        aria-label={`Remove member ${props.index + 1}`}
        title="Remove"
        onClick={() => props.onRemove()}
      >
        <Icon name="cross" />
      </button>
      <p id={verdictId} class="lab-member-verdict" classList={{ dimmed: props.lab.pending() }}>
        <Show
          when={error()}
          fallback={
            <For each={positions()}>
              {({ position, text }) => <span class={`lab-position ${position}`}>{text}</span>}
            </For>
          }
        >
          {error()}
        </Show>
        <Show when={status() === 'waiting'}>Fix the other errors first.</Show>
      </p>
    </li>
  )
}
