import { createResource, createSignal, Show, untrack, type JSX } from 'solid-js'
import type { Api, Output, ProfileSummary } from '../../main/api/types'
import { messageOf } from '../app/tutor'
import { announce } from '../controls/announce'
import { Icon } from '../controls/Icon'
import { Problem } from '../controls/Problem'
import { createAction } from './createAction'
import { DeletionDialog, NameDialog } from './dialogs'
import { ImportButton } from './ImportButton'
import { nameOf, ProfileList } from './ProfileList'
import { switchProfile } from './session'
import './profiles.css'
import './versions.css'

export const deletionText =
  'The profile moves to “Deleted profiles”, with all its work. It can be restored from there.'

/**
 * The profiles that one can open, and the ways to add one. Given the `current` profile's key, it
 * leaves that one out, and offers to delete the others.
 */
export function ProfileManager(props: { api: Api; current?: string }): JSX.Element {
  const { api, current } = untrack(() => ({ ...props }))
  const [listing, { refetch }] = createResource(() => api.call('listProfiles', {}))
  const [creating, setCreating] = createSignal(false)
  const [deleting, setDeleting] = createSignal<ProfileSummary>()
  // At launch the address may be a link that the learner followed.
  const open = (key: string): void => switchProfile(key, current ? '' : location.hash)
  const others = ({ profiles }: Output<'listProfiles'>): ProfileSummary[] =>
    profiles.filter(({ key }) => key !== current)

  async function remove(profile: ProfileSummary): Promise<void> {
    await api.call('deleteProfile', { key: profile.key })
    await refetch()
    announce(`${nameOf(profile)} is deleted.`)
  }

  return (
    <Show when={!listing.error} fallback={<Problem text={messageOf(listing.error)} />}>
      <Show when={listing.latest} fallback={<p class="muted">Looking for profiles…</p>}>
        {(listed) => (
          <>
            <div class="profile-actions">
              <button class="button" onClick={() => setCreating(true)}>
                New profile…
              </button>
              <ImportButton api={api} current={current} onImported={() => void refetch()} />
            </div>
            <Show when={others(listed()).length === 0}>
              <p class="muted">
                {current ? 'Nobody else has a profile here.' : 'There are no profiles here.'}
              </p>
            </Show>
            <ProfileList
              label="Profiles"
              profiles={others(listed())}
              onOpen={open}
              actions={(profile) => (
                <Show when={current}>
                  <RowAction label="Delete" profile={profile} onClick={setDeleting} />
                </Show>
              )}
            />
            <Deleted api={api} profiles={listed().deleted} onChange={refetch} />
          </>
        )}
      </Show>
      <Show when={creating()}>
        <NameDialog
          title="New profile"
          help="It starts empty. There is no password: anyone at this computer can open it."
          action="Create"
          onName={(name) => api.call('createProfile', { name }).then(({ key }) => open(key))}
          onClose={() => setCreating(false)}
        />
      </Show>
      <Show when={deleting()} keyed>
        {(profile) => (
          <DeletionDialog
            title={`Delete “${nameOf(profile)}”?`}
            text={deletionText}
            action="Delete"
            onConfirm={() => remove(profile)}
            onClose={() => setDeleting(undefined)}
          />
        )}
      </Show>
    </Show>
  )
}

function Deleted(props: {
  api: Api
  profiles: ProfileSummary[]
  onChange(): unknown
}): JSX.Element {
  const { error, run } = createAction()
  const [erasing, setErasing] = createSignal<ProfileSummary>()

  async function restore(profile: ProfileSummary): Promise<void> {
    await props.api.call('restoreProfile', { key: profile.key })
    await props.onChange()
    // The button that had the focus has gone.
    document.querySelector<HTMLElement>('main h1')?.focus({ preventScroll: true })
    announce(`${nameOf(profile)} is restored.`)
  }

  async function erase(profile: ProfileSummary): Promise<void> {
    await props.api.call('eraseProfile', { key: profile.key })
    await props.onChange()
    announce(`${nameOf(profile)} is erased.`)
  }

  const startRestoring = (profile: ProfileSummary): void => run(restore.bind(null, profile))

  return (
    <>
      <Show when={props.profiles.length > 0}>
        <details class="deleted-profiles">
          <summary>
            <Icon name="chevron" />
            Deleted profiles ({props.profiles.length})
          </summary>
          <Problem text={error()} />
          <ProfileList
            label="Deleted profiles"
            profiles={props.profiles}
            actions={(profile) => (
              <>
                <RowAction label="Restore" profile={profile} onClick={startRestoring} />
                <RowAction label="Erase" profile={profile} onClick={setErasing} />
              </>
            )}
          />
        </details>
      </Show>
      <Show when={erasing()} keyed>
        {(profile) => (
          <DeletionDialog
            title={`Erase “${nameOf(profile)}” permanently?`}
            text="All its work is removed from this computer. This cannot be undone."
            action="Erase"
            onConfirm={() => erase(profile)}
            onClose={() => setErasing(undefined)}
          />
        )}
      </Show>
    </>
  )
}

function RowAction(props: {
  label: string
  profile: ProfileSummary
  onClick(profile: ProfileSummary): void
}): JSX.Element {
  return (
    <button
      class="tool"
      aria-label={`${props.label} ${nameOf(props.profile)}`}
      onClick={() => props.onClick(props.profile)}
    >
      {props.label}
    </button>
  )
}
