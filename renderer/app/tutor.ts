import { createContext, createSignal, onCleanup, useContext, type Accessor } from 'solid-js'
import { createStore } from 'solid-js/store'
import type {
  Api,
  CompilerStatus,
  CourseOutline,
  LessonSummary,
  ScalaVersion,
  Startup,
} from '../../main/api/types'
import type { Notice } from '../../main/shared/notice'
import { refusalCode } from '../../main/shared/refusal'
import { createClassroom, type Classroom } from '../class/membership'
import { createLearner, type Learner } from './learner'

/** What every view may need. */
export interface Tutor {
  api: Api
  course: CourseOutline
  /** In course order. */
  lessons: ReadonlyMap<string, LessonSummary>
  learner: Learner
  classroom: Classroom
  /** The profile that this page was opened in. */
  profile: { key: string; name: Accessor<string | undefined> }
  compilerState(scala: ScalaVersion): CompilerStatus['state'] | undefined
  notices: Accessor<Notice[]>
  dismiss(notice: Notice): void
  /** Tells the learner what could not be done, and why. */
  report(what: string, error: unknown): void
}

export function createTutor(api: Api, startup: Startup): Tutor {
  const [notices, setNotices] = createSignal(startup.notices)
  const [name, setName] = createSignal(startup.profile.name)
  const [states, setStates] = createStore<Partial<Record<ScalaVersion, CompilerStatus['state']>>>(
    Object.fromEntries(startup.compilers.map(({ scala, state }) => [scala, state])),
  )

  function notify({ message, about }: Notice): void {
    setNotices((shown) =>
      shown.some((notice) => notice.message === message)
        ? shown
        : [...shown.filter((notice) => !about || notice.about !== about), { message, about }],
    )
  }
  function report(what: string, error: unknown): void {
    // A lost connection makes every call fail, so it is reported only once.
    if (refusalCode(error) === 'connection-lost')
      notify({ about: 'connection', message: messageOf(error) })
    else notify({ message: `${what} ${messageOf(error)}` })
  }

  onCleanup(
    api.onEvent((event) => {
      if (event.kind === 'notice') notify(event)
      else if (event.kind === 'renamed') setName(event.name)
      else setStates(event.status.scala, event.status.state)
    }),
  )

  const lessons = startup.course.chapters.flatMap((chapter) => chapter.lessons)
  const learner = createLearner(api, startup.progress, report)
  return {
    api,
    course: startup.course,
    lessons: new Map(lessons.map((lesson) => [lesson.id, lesson])),
    learner,
    classroom: createClassroom(api, startup.profile.isInClass, learner.assignments, (error) =>
      report('Your work is not being handed in.', error),
    ),
    profile: { key: startup.profile.key, name },
    compilerState: (scala) => states[scala],
    notices,
    dismiss: (notice) => setNotices((shown) => shown.filter((each) => each !== notice)),
    report,
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

export const TutorContext = createContext<Tutor>()

export function useTutor(): Tutor {
  const tutor = useContext(TutorContext)
  if (!tutor) throw new Error('This view needs a TutorContext around it.')
  return tutor
}
