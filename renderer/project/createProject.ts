import { batch, createSignal, onCleanup, type Accessor } from 'solid-js'
import type { ClassPath, Input, Output, ProjectRecord } from '../../main/api/types'
import { isSameJson } from '../app/json'
import { abortOnCleanup } from '../app/lifetime'
import { messageOf, type Tutor } from '../app/tutor'
import { createFiles, type Files } from './createFiles'

/** A large folder is looked at less often, so that looking takes a small share of the time. */
const pause = { leastMs: 700, mostMs: 10_000, looks: 10 }

export type Choices = Omit<Input<'chooseForProject'>, 'project'>

/** An opened folder, which follows the disk for as long as its page is on show. */
export interface OpenProject {
  id: string
  record: Accessor<ProjectRecord>
  files: Files
  classPath: Accessor<ClassPath | undefined>
  /** Changes when the same sources might get another verdict. */
  setting: Accessor<string>
  /** The first look at the folder has ended. */
  looked: Accessor<boolean>
  /** Why the folder cannot be read just now. */
  failure: Accessor<string | undefined>
  look(afresh?: boolean): Promise<void>
  choose(choices: Choices): Promise<void>
}

export function createProject(
  { api, report }: Tutor,
  resumed: Output<'resumeProject'>,
): OpenProject {
  const project = resumed.record.id
  const [record, setRecord] = createSignal(resumed.record)
  const [classPath, setClassPath] = createSignal<ClassPath | undefined>(undefined, {
    equals: isSameJson,
  })
  const [setting, setSetting] = createSignal('')
  const [looked, setLooked] = createSignal(false)
  const [failure, setFailure] = createSignal<string>()
  const files = createFiles(api, project, resumed.unsaved, (error) =>
    report('Your last edit is kept only on this page.', error),
  )
  let timer: ReturnType<typeof setTimeout> | undefined
  let looking = Promise.resolve()
  let searches = 0
  const signal = abortOnCleanup()

  async function lookOnce(afresh: boolean): Promise<void> {
    const started = performance.now()
    const input = { project, known: files.versions(), unsaved: files.unsaved(), afresh }
    const state = await api.call('lookAtProject', input).catch(messageOf)
    if (signal.aborted) return
    if (afresh) searches++
    batch(() => {
      setLooked(true)
      setFailure(typeof state === 'string' ? state : undefined)
      if (typeof state === 'string') return setSetting(state)
      files.follow(state)
      setClassPath(state.classPath)
      const { scala, options, libraries, jars } = state.classPath ?? {}
      setSetting(JSON.stringify([scala, options, libraries, jars, state.jarsStamp, searches]))
    })
    const ms = Math.min((performance.now() - started) * pause.looks, pause.mostMs)
    clearTimeout(timer)
    timer = setTimeout(lookIfSeen, Math.max(ms, pause.leastMs))
  }

  /** Reads run one at a time, because each answer holds only the changes since the one before. */
  function look(afresh = false): Promise<void> {
    return (looking = looking.then(() => lookOnce(afresh)))
  }

  function lookIfSeen(): void {
    if (!document.hidden) void look()
  }

  window.addEventListener('focus', lookIfSeen, { signal })
  document.addEventListener('visibilitychange', lookIfSeen, { signal })
  onCleanup(() => clearTimeout(timer))
  void look()

  return {
    id: project,
    record,
    files,
    classPath,
    setting,
    looked,
    failure,
    look,
    async choose(choices) {
      const chosen = await api.call('chooseForProject', { project, ...choices })
      await look()
      setRecord(chosen)
    },
  }
}
