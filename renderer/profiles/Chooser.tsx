import type { JSX } from 'solid-js'
import type { Api } from '../../main/api/types'
import { PageTitle } from '../app/PageTitle'
import { connectDesktop } from '../commands/desktop'
import { offerEditing } from '../commands/editing'
import { applyAppearance } from '../settings/appearance'
import { ProfileManager } from './ProfileManager'

/** Stands in for the app until the learner has said who they are. */
export function Chooser(props: { api: Api }): JSX.Element {
  applyAppearance({ preferences: () => ({}) })
  offerEditing()
  connectDesktop(
    () => 'system',
    (id) => id === 'undo' || id === 'redo',
  )
  return (
    <main class="chooser">
      <div class="page profiles">
        <header>
          <p class="eyebrow">Scala Type Tutor</p>
          <PageTitle text="Who is learning?" />
          <p class="lead">Choose your profile, to continue where you stopped.</p>
        </header>
        <ProfileManager api={props.api} />
      </div>
    </main>
  )
}
