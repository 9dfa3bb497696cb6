import { createEffect, createMemo, on, Show, untrack, type JSX } from 'solid-js'
import type { Api, ProjectProblems, Span } from '../../main/api/types'
import { useTutor } from '../app/tutor'
import { createBench } from '../workbench/createBench'
import { createPaneSizes } from '../workbench/Splitter'
import { Workbench } from '../workbench/Workbench'
import type { OpenProject } from './createProject'
import { createSaving } from './createSaving'
import { FileBar } from './FileBar'
import '../playground/playground.css'

/** What the latest check found in the whole project. */
export interface ProjectCheck {
  /** While `pending`, they are about earlier code. */
  problems?: ProjectProblems
  pending: boolean
}

/** A place to put the cursor. */
export interface Jump {
  name: string
  span: Span
  /** The span is from this editor's own feedback, so the editor can move it past later edits. */
  isOnShow: boolean
}

/** The pane sizes are shared by all files, until the app closes. */
const sizes = createPaneSizes()

/** The workbench of one file. Only the one on show asks the compiler. */
export function FileEditor(props: {
  project: OpenProject
  name: string
  shown: boolean
  jump?: Jump
  onFindings(change: (before: ProjectCheck) => ProjectCheck): void
}): JSX.Element {
  const { project, name } = untrack(() => ({ project: props.project, name: props.name }))
  const { files } = project
  const saving = createSaving(project, name)
  const bench = createBench(inProject(useTutor().api, project, name), {
    label: name,
    original: untrack(() => ({
      code: files.textOf(name) ?? '',
      scala: project.classPath()?.scala ?? '3',
    })),
    learnersOwn: true,
    partOfProject: true,
    concealed: () => !props.shown || !project.record().trusted,
    onFixed(fix, before) {
      // Other edits, and a `???` that is still to be filled in, wait for the user's own save.
      if (fix.hole || before !== files.savedOf(name)?.text) return
      files.edit(name, fix.code)
      void saving.save()
    },
  })
  const { editor, checker } = bench
  bench.wake()

  const text = createMemo(() => files.textOf(name))
  createEffect(on(editor.code, (code) => files.edit(name, code), { defer: true }))
  createEffect(
    on(text, (next) => {
      if (next !== undefined && next !== editor.code()) editor.follow(next)
    }),
  )
  createEffect(() => bench.setVersion(project.classPath()?.scala ?? '3'))

  const others = createMemo(
    () =>
      files
        .names()
        .flatMap((each) => (props.shown && each !== name ? [each, files.textOf(each)] : [])),
    [],
    {
      equals: (one, other) => one.length === other.length && one.every((it, i) => it === other[i]),
    },
  )
  createEffect(on([others, project.setting], () => checker.retry(), { defer: true }))
  createEffect(() => {
    if (!props.shown) return
    const found = checker.pending() ? undefined : { problems: checker.feedback()?.project }
    props.onFindings((before) => ({ ...before, ...found, pending: !found }))
  })
  createEffect(
    on(
      () => props.jump,
      (jump) => {
        if (jump?.name !== name) return
        if (!jump.isOnShow) editor.show(undefined)
        editor.goTo(jump.span)
      },
    ),
  )

  return (
    // It is laid out as the playground is: the workbench fills the room that there is.
    <div class="playground project-file" hidden={!props.shown}>
      <Workbench
        bench={bench}
        sizes={sizes}
        toolbar={
          <Show when={props.shown}>
            <FileBar project={project} name={name} saving={saving} />
          </Show>
        }
      />
    </div>
  )
}

/** Makes each question about the editor's code one about that file of the project. */
function inProject(api: Api, { id, files }: OpenProject, name: string): Api {
  return {
    ...api,
    call(operation, input, options) {
      const unsaved = untrack(files.unsaved).filter((file) => file.name !== name)
      return api.call(operation, { ...input, inProject: { project: id, name, unsaved } }, options)
    },
  }
}
