import { batch, createMemo, createSignal, For, Show, untrack, type JSX } from 'solid-js'
import type { Output, Span } from '../../main/api/types'
import { PageTitle } from '../app/PageTitle'
import { href } from '../app/route'
import { useTutor } from '../app/tutor'
import { Icon } from '../controls/Icon'
import { ClassPathDialog } from './ClassPathDialog'
import { createProject } from './createProject'
import { FileEditor, type ProjectCheck, type Jump } from './FileEditor'
import { FileList } from './FileList'
import { lastPart } from './names'
import { ProblemList } from './ProblemList'
import { ProjectNotices } from './ProjectNotices'
import { TrustQuestion } from './TrustQuestion'

/** So many files keep their editor, with its undo history, while another is on show. */
const mostEditors = 20

/** The file that was last on show in each project, until the app closes. */
const lastShown = new Map<string, string>()

export function Workspace(props: { resumed: Output<'resumeProject'> }): JSX.Element {
  const tutor = useTutor()
  const resumed = untrack(() => props.resumed)
  const project = createProject(tutor, resumed)
  const { files, record } = project
  const [wanted, setWanted] = createSignal(lastShown.get(project.id) ?? resumed.unsaved[0]?.name)
  const [jump, setJump] = createSignal<Jump>()
  const [findings, setFindings] = createSignal<ProjectCheck>({ pending: true })
  const [showsClassPath, setShowsClassPath] = createSignal(false)

  const shown = createMemo((before?: string) => {
    if (!project.looked()) return undefined
    const names = files.names()
    return [wanted(), before].find((name) => name && names.includes(name)) ?? names[0]
  })
  const withEditors = createMemo((before: string[]) => {
    const name = shown()
    const kept = before.filter((each) => files.names().includes(each))
    return name === undefined || kept.includes(name) ? kept : [...kept, name].slice(-mostEditors)
  }, [])
  const current = (): ProjectCheck =>
    record().trusted && shown() !== undefined ? findings() : { pending: false }

  function show(name: string, span?: Span): void {
    lastShown.set(project.id, name)
    batch(() => {
      setJump(span && { name, span, isOnShow: name === shown() })
      setWanted(name)
    })
  }

  return (
    <div class="project">
      <header>
        <div class="project-bar">
          <PageTitle text={lastPart(record().folder)} />
          <span class="muted project-path" title={record().folder}>
            {record().folder}
          </span>
          <Show when={record().trusted && project.classPath()}>
            {(classPath) => (
              <button class="tool" aria-haspopup="dialog" onClick={() => setShowsClassPath(true)}>
                <Icon name="sliders" />
                Scala {classPath().scala} and class path
              </button>
            )}
          </Show>
          <a class="tool" href={href({ view: 'project' })}>
            <Icon name="folder" />
            All projects
          </a>
        </div>
        <ProjectNotices project={project} onClassPath={() => setShowsClassPath(true)} />
      </header>
      <Show when={record().trusted !== undefined} fallback={<TrustQuestion project={project} />}>
        <div class="project-panes">
          <div class="project-lists">
            <FileList files={files} problems={current().problems} shown={shown()} onShow={show} />
            <ProblemList findings={current()} onShow={show} />
          </div>
          <For each={withEditors()}>
            {(name) => (
              <FileEditor
                project={project}
                name={name}
                shown={name === shown()}
                jump={jump()}
                onFindings={setFindings}
              />
            )}
          </For>
          <Show when={project.looked() && !project.failure() && shown() === undefined}>
            <p class="no-snippet">This folder has no source file that can be read.</p>
          </Show>
        </div>
      </Show>
      <Show when={showsClassPath() && project.classPath()}>
        {(classPath) => (
          <ClassPathDialog
            project={project}
            classPath={classPath()}
            onClose={() => setShowsClassPath(false)}
          />
        )}
      </Show>
    </div>
  )
}
