import { createSignal, Match, Switch, type JSX } from 'solid-js'
import { PageTitle } from '../app/PageTitle'
import { useTutor } from '../app/tutor'
import { announce } from '../controls/announce'
import { Problem } from '../controls/Problem'
import { saveText } from '../files/save'
import { count } from '../../main/shared/words'
import { Avatar, unnamed } from './Avatar'
import { createAction } from './createAction'
import { DeletionDialog, NameDialog } from './dialogs'
import { deletionText, ProfileManager } from './ProfileManager'
import { leaveProfile } from './session'

export function ProfilesView(): JSX.Element {
  const { api, profile } = useTutor()
  return (
    <div class="page profiles">
      <header>
        <PageTitle text="Profiles" />
        <p class="lead">
          Each learner at this computer has a profile. Export yours to hand it in, to back it up, or
          to continue at another computer.
        </p>
      </header>
      <OwnProfile />
      <h2>Switch or add</h2>
      <ProfileManager api={api} current={profile.key} />
    </div>
  )
}

function OwnProfile(): JSX.Element {
  const { api, profile, lessons, learner } = useTutor()
  const { key } = profile
  const [dialog, setDialog] = createSignal<'rename' | 'export' | 'delete'>()
  const close = (): void => void setDialog(undefined)
  const exporting = createAction()
  const done = (): number =>
    [...lessons.keys()].filter((id) => learner.standing(id) === 'done').length

  async function exportAs(name?: string): Promise<void> {
    const file = await api.call('exportProfile', { key, name })
    void saveText(file.name, file.text)
  }

  async function rename(name: string): Promise<void> {
    await api.call('renameProfile', { key, name })
    announce(`The profile is now named ${name}.`)
  }

  return (
    <section class="own-profile" aria-label="Your profile">
      <div class="profile-row">
        <Avatar name={profile.name()} />
        <span class="profile-name">
          <bdi>{profile.name() ?? unnamed}</bdi>{' '}
          <small>Your profile, with {count(done(), 'lesson')} done</small>
        </span>
      </div>
      <div class="profile-actions">
        <button
          class="button primary"
          aria-disabled={exporting.busy()}
          onClick={() => (profile.name() ? exporting.run(exportAs) : setDialog('export'))}
        >
          Export…
        </button>
        <button class="button" onClick={() => setDialog('rename')}>
          {profile.name() ? 'Rename…' : 'Give it a name…'}
        </button>
        <button class="button" onClick={() => setDialog('delete')}>
          Delete…
        </button>
      </div>
      <Problem text={exporting.error()} />
      <Switch>
        <Match when={dialog() === 'rename'}>
          <NameDialog
            title="Name your profile"
            help="All your work stays as it is."
            action="Save"
            name={profile.name()}
            onName={rename}
            onClose={close}
          />
        </Match>
        <Match when={dialog() === 'export'}>
          <NameDialog
            title="Whose work is this?"
            help="The name goes into the file, so that a teacher knows whose work it is."
            action="Export"
            onName={exportAs}
            onClose={close}
          />
        </Match>
        <Match when={dialog() === 'delete'}>
          <DeletionDialog
            title={`Delete “${profile.name() ?? unnamed}”?`}
            text={deletionText}
            action="Delete"
            onConfirm={() => api.call('deleteProfile', { key }).then(leaveProfile)}
            onClose={close}
          />
        </Match>
      </Switch>
    </section>
  )
}
