import { createMemo, createSignal, For, Show, type JSX } from 'solid-js'
import type { ProfileSummary } from '../../main/api/types'
import { folded } from '../../main/shared/folded'
import { count } from '../../main/shared/words'
import { dateAndTime } from './time'
import { Avatar, unnamed } from './Avatar'

/** A list of up to this many profiles is short enough to need no filter. */
const fewProfiles = 8

export const nameOf = ({ learner }: ProfileSummary): string => learner?.name ?? unnamed

export function ProfileList(props: {
  label: string
  profiles: ProfileSummary[]
  /** Makes each row a button. */
  onOpen?(key: string): void
  actions?(profile: ProfileSummary): JSX.Element
}): JSX.Element {
  const [wanted, setWanted] = createSignal('')
  const searchable = (): boolean => props.profiles.length > fewProfiles
  const shown = createMemo(() =>
    props.profiles.filter(
      (each) => !searchable() || folded(nameOf(each)).includes(folded(wanted().trim())),
    ),
  )
  function openIfAlone(event: KeyboardEvent): void {
    const [only, another] = shown()
    if (event.key === 'Enter' && !event.isComposing && only && !another) props.onOpen?.(only.key)
  }
  return (
    <>
      <Show when={searchable()}>
        <label class="field">
          Find a name
          <input
            class="input"
            type="search"
            dir="auto"
            value={wanted()}
            onInput={(event) => setWanted(event.currentTarget.value)}
            onKeyDown={openIfAlone}
          />
          <small role="status">{count(shown().length, 'profile')}</small>
        </label>
      </Show>
      <Show when={shown().length > 0}>
        <ul class="profile-list" aria-label={props.label}>
          <For each={shown()}>
            {(profile) => (
              <li>
                <Show
                  when={props.onOpen}
                  fallback={
                    <div class="profile-row">
                      <Summary profile={profile} />
                    </div>
                  }
                >
                  <button class="profile-row" onClick={() => props.onOpen?.(profile.key)}>
                    <Summary profile={profile} />
                    <span class="profile-open">Open</span>
                  </button>
                </Show>
                {props.actions?.(profile)}
              </li>
            )}
          </For>
        </ul>
      </Show>
    </>
  )
}

function Summary(props: { profile: ProfileSummary }): JSX.Element {
  const detail = ({ problem, savedAt = '' } = props.profile): string =>
    problem ? `Cannot be read: ${problem}` : `Last saved ${dateAndTime(savedAt)}`
  return (
    <>
      <Avatar name={props.profile.learner?.name} />
      <span class="profile-name">
        <bdi>{nameOf(props.profile)}</bdi> <small>{detail()}</small>
      </span>
    </>
  )
}
