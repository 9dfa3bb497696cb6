import type { LessonSummary, Track } from '../../../main/api/types'
import { href } from '../../app/route'
import type { Tutor } from '../../app/tutor'

/** The recommended path is followed and shown as the tracks are. */
export function trackWithId({ course }: Tutor, id?: string): Track | undefined {
  return [course.path, ...course.tracks].find((track) => track?.id === id)
}

export function isPath({ course }: Tutor, track: Track): boolean {
  return track === course.path
}

export function followedTrack(tutor: Tutor): Track | undefined {
  return trackWithId(tutor, tutor.learner.preferences().track)
}

/** The followed track, if the lesson is on it. */
export function trackThrough(tutor: Tutor, lesson: string): Track | undefined {
  const track = followedTrack(tutor)
  return track?.lessons.includes(lesson) ? track : undefined
}

/** The lesson's place in the followed track, or else in its chapter. */
export function breadcrumbOf(
  tutor: Tutor,
  lesson: LessonSummary,
): { href: string; title: string; position: string } {
  const track = trackThrough(tutor, lesson.id)
  const chapter = tutor.course.chapters.find(({ id }) => id === lesson.chapter)
  const ids = track?.lessons ?? chapter?.lessons.map(({ id }) => id) ?? []
  return {
    href: href(track ? { view: 'track', id: track.id } : { view: 'chapter', id: lesson.chapter }),
    title: track
      ? `${isPath(tutor, track) ? '' : 'Track: '}${track.title}`
      : (chapter?.title ?? lesson.chapter),
    position: `Lesson ${ids.indexOf(lesson.id) + 1} of ${ids.length}`,
  }
}

/** The lesson's breadcrumb as one line of text. */
export function describePlace(tutor: Tutor, lesson: LessonSummary): string {
  const { title, position } = breadcrumbOf(tutor, lesson)
  return `${title} · ${position}`
}

export function lessonsOf({ lessons }: Tutor, track: Track): LessonSummary[] {
  return track.lessons.flatMap((id) => lessons.get(id) ?? [])
}

/** The first lesson that is not done, counting from `from` and then from the start. */
export function firstOpen(
  { learner }: Tutor,
  lessons: LessonSummary[],
  from?: string,
): LessonSummary | undefined {
  const start = Math.max(
    0,
    lessons.findIndex(({ id }) => id === from),
  )
  return [...lessons.slice(start), ...lessons].find(({ id }) => learner.standing(id) !== 'done')
}
