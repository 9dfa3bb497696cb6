import { createSignal, For, Index, Show, type JSX } from 'solid-js'
import { Icon } from '../controls/Icon'
import type { Lab } from './createLab'
import { MemberRow } from './MemberRow'
import { offersFor, type MemberTemplate } from './palette'
import { newMember } from './sketch'

/** The trait's body, and the palette that adds to it. */
export function Members(props: { lab: Lab }): JSX.Element {
  const [wanted, setWanted] = createSignal(0)
  const names = (): string[] => props.lab.sketch.parameters.map(({ name }) => name)
  const parameter = (): string => names()[wanted()] ?? names()[0] ?? ''
  const offers = (): MemberTemplate[] => offersFor(parameter(), props.lab.design())
  let list!: HTMLUListElement
  let ownButton!: HTMLButtonElement

  function focusRow(index: number): void {
    const fields = list.querySelectorAll('textarea')
    ;(fields[Math.min(index, fields.length - 1)] ?? ownButton).focus()
  }
  function add(text: string, at = props.lab.sketch.members.length): void {
    const member = newMember(text)
    props.lab.change('members', (all) => [...all.slice(0, at), member, ...all.slice(at)])
    props.lab.choose({ member: member.id })
    if (!text) focusRow(at)
  }
  function remove(index: number): void {
    props.lab.change('members', (all) => all.filter((_, other) => other !== index))
    focusRow(index)
  }

  return (
    <>
      <div class="lab-body">
        <ul ref={list} class="lab-members" aria-label="Members">
          <For each={props.lab.sketch.members}>
            {(member, index) => (
              <MemberRow
                lab={props.lab}
                member={member}
                index={index()}
                onEnter={() => add('', index() + 1)}
                onRemove={() => remove(index())}
              />
            )}
          </For>
        </ul>
        <Show when={props.lab.sketch.members.length === 0}>
          <p class="muted">With no members, every sign is allowed. Add a member.</p>
        </Show>
      </div>
      <div class="lab-palette" role="group" aria-label="Add a member">
        <div class="section-head">
          <h2 class="eyebrow">Add a member</h2>
          <Show when={names().length > 1}>
            <div class="segments">
              <For each={names()}>
                {(name, index) => (
                  <button aria-pressed={name === parameter()} onClick={() => setWanted(index())}>
                    with {name}
                  </button>
                )}
              </For>
            </div>
          </Show>
        </div>
        <Index each={offers()}>
          {(offer) => (
            <button class="button" title={offer().member} onClick={() => add(offer().member)}>
              {offer().label}
            </button>
          )}
        </Index>
        <button ref={ownButton} class="button own" onClick={() => add('')}>
          <Icon name="plus" />
          Write your own
        </button>
      </div>
    </>
  )
}
