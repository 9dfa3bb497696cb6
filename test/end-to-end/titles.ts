// Tests read the course's words from the course, so that a lesson can be reworded.
import { loadCourse } from '../../main/course'
import { inProject } from '../../scripts/setup/project.mjs'

export const course = loadCourse(inProject('lessons'))

const plain = (text: string) => text.replaceAll('`', '')

export const titleOf = (lesson: string) => plain(course.entry(lesson).title)

export const nameOf = (lesson: string) => course.entry(lesson).name ?? titleOf(lesson)

export const chapterTitle = (chapter: string) =>
  plain(course.chapters.find(({ id }) => id === chapter).title)
