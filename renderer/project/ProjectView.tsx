import { createResource, createSignal, Match, Show, Switch, type JSX } from 'solid-js'
import { PageTitle } from '../app/PageTitle'
import { href } from '../app/route'
import { messageOf, useTutor } from '../app/tutor'
import { offer } from '../commands/offers'
import { Problem } from '../controls/Problem'
import { ProjectStart } from './ProjectStart'
import { TypedPathDialog } from './TypedPathDialog'
import { Workspace } from './Workspace'
import './project.css'

export function ProjectView(props: { id?: string }): JSX.Element {
  const { api } = useTutor()
  const [typing, setTyping] = createSignal(false)
  const [failure, setFailure] = createSignal<string>()

  async function open(folder: string): Promise<void> {
    const { id } = await api.call('openFolder', { folder })
    location.hash = href({ view: 'project', id })
  }

  async function chooseFolder(): Promise<void> {
    setFailure(undefined)
    if (!window.tutorDesktop) return void setTyping(true)
    const [folder] = await window.tutorDesktop.choosePaths('project')
    if (folder === undefined) return
    await open(folder).catch((error: unknown) => {
      setFailure(messageOf(error))
      location.hash = href({ view: 'project' })
    })
  }

  offer({ 'open-folder': { run: () => void chooseFolder() } })

  return (
    <>
      <Show
        when={props.id}
        keyed
        fallback={<ProjectStart failure={failure()} onChoose={() => void chooseFolder()} />}
      >
        {(id) => <Resumed id={id} onShown={() => setFailure(undefined)} />}
      </Show>
      <Show when={typing()}>
        <TypedPathDialog
          title="Open a project folder"
          label="The folder’s whole path"
          action="Open"
          onPath={open}
          onClose={() => setTyping(false)}
        />
      </Show>
    </>
  )
}

function Resumed(props: { id: string; onShown(): void }): JSX.Element {
  const { api } = useTutor()
  const [resumed] = createResource(() => {
    props.onShown()
    return api.call('resumeProject', { project: props.id })
  })
  return (
    <Switch>
      <Match when={resumed.error}>
        <div class="page failure">
          <PageTitle text="This project cannot be opened" />
          <Problem text={messageOf(resumed.error)} />
          <a href={href({ view: 'project' })}>All projects</a>
        </div>
      </Match>
      <Match when={resumed()} keyed>
        {(found) => <Workspace resumed={found} />}
      </Match>
    </Switch>
  )
}
