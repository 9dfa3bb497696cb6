import { createResource, createSignal, For, Show, type JSX } from 'solid-js'
import { PageTitle } from '../app/PageTitle'
import { href } from '../app/route'
import { messageOf, useTutor } from '../app/tutor'
import { withKeys } from '../commands/offers'
import { Icon } from '../controls/Icon'
import { Problem } from '../controls/Problem'
import { count } from '../../main/shared/words'
import { lastPart } from './names'

/** The page before a folder is open. */
export function ProjectStart(props: { failure?: string; onChoose(): void }): JSX.Element {
  const { api } = useTutor()
  const [recent, { refetch }] = createResource(() => api.call('recentProjects', {}))
  const [notForgotten, setNotForgotten] = createSignal<string>()

  async function forget(project: string): Promise<void> {
    setNotForgotten(await api.call('forgetProject', { project }).then(() => undefined, messageOf))
    await refetch()
  }

  return (
    <div class="page narrow project-start">
      <header>
        <PageTitle text="Project" />
        <p class="lead">
          Open a folder of your own Scala code. Its files are compiled together, and each error is
          explained as in the lessons. The tutor changes a file only when you save it or apply a
          fix. It runs no build tool, and downloads nothing.
        </p>
      </header>
      <div>
        <button
          class="button primary"
          title={withKeys('Open a folder', 'open-folder')}
          onClick={() => props.onChoose()}
        >
          <Icon name="folder" />
          Open a folder…
        </button>
      </div>
      <Problem text={props.failure} />
      <Show when={recent()?.length}>
        <h2>Recent projects</h2>
        <ul class="recent-projects" aria-label="Recent projects">
          <For each={recent()}>
            {({ id, folder, unsavedFiles }) => (
              <li>
                <a class="card" href={href({ view: 'project', id })}>
                  <b>{lastPart(folder)}</b>
                  <span class="muted">{folder}</span>
                  <Show when={unsavedFiles > 0}>
                    <span class="unsaved-note">Unsaved edits in {count(unsavedFiles, 'file')}</span>
                  </Show>
                </a>
                <button
                  class="tool"
                  aria-label={`Forget ${folder}`}
                  title="Forget this folder and your choices for it. Its files stay."
                  onClick={() => void forget(id)}
                >
                  Forget
                </button>
              </li>
            )}
          </For>
        </ul>
        <Problem text={notForgotten()} />
      </Show>
    </div>
  )
}
