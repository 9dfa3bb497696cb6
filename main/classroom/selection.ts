import type { Course } from '../course'
import type { Html } from '../course/page'
import { Refusal } from '../shared/refusal'
import type { AssignmentDraft } from './assignment'

/** The lessons that a report or a handout is about. */
export type Scope = { chapter: string } | { assignment: AssignmentDraft }

export interface Selection extends AssignmentDraft {
  introduction?: Html
}

export function selectionOf(course: Course, scope: Scope): Selection {
  if ('assignment' in scope) return scope.assignment
  const chapter = course.outline().chapters.find(({ id }) => id === scope.chapter)
  if (!chapter) throw new Refusal('not-found', `There is no chapter "${scope.chapter}".`)
  return { title: chapter.title, introduction: chapter.introduction, lessons: chapter.lessons }
}

/** Expands ids of lessons and chapters into lessons. An id that names both means the chapter. */
export function lessonsNamed(course: Course, names: string[]): { id: string }[] {
  return names.flatMap((name) => {
    const inChapter = course.entries.filter(({ chapter }) => chapter === name)
    if (inChapter.length > 0) return inChapter.map(({ id }) => ({ id }))
    if (course.has(name)) return [{ id: name }]
    throw new Refusal(
      'not-found',
      `There is no lesson or chapter "${name}". \`typetutor lessons\` lists them.`,
    )
  })
}
