import type { Assignment } from '../../main/api/types'
import type { Tutor } from '../app/tutor'
import { progressOf } from '../assignment/progress'
import { isPath, trackThrough } from './tracks/following'

/** The lessons that the keys for the next and the previous lesson move through. */
export interface LessonSequence {
  /** Such as `the track “Variance”`. */
  name: string
  lessons: string[]
  /** Its id, if the sequence is an assignment. */
  assignment?: string
}

/**
 * The first of these that holds the lesson: the assignment that the learner came from, the followed
 * track, an assignment that is not finished, the path if it is followed, and the course.
 */
export function sequenceThrough(tutor: Tutor, lesson: string, cameFrom?: string): LessonSequence {
  const holding = tutor.learner.assignments
    .all()
    .filter(({ lessons }) => lessons.some(({ id }) => id === lesson))
  const opened = holding.find(({ id }) => id === cameFrom)
  if (opened) return sequenceOf(tutor, opened)
  const track = trackThrough(tutor, lesson)
  if (track && !isPath(tutor, track))
    return { name: `the track “${track.title}”`, lessons: track.lessons }
  const unfinished = holding.find((each) => progressOf(tutor, each).left.length > 0)
  if (unfinished) return sequenceOf(tutor, unfinished)
  if (track) return { name: 'the recommended path', lessons: track.lessons }
  return { name: 'the course', lessons: [...tutor.lessons.keys()] }
}

function sequenceOf(tutor: Tutor, assignment: Assignment): LessonSequence {
  return {
    name: `the assignment “${assignment.title}”`,
    lessons: progressOf(tutor, assignment).lessons.map(({ id }) => id),
    assignment: assignment.id,
  }
}
