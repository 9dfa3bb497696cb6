import { existsSync, realpathSync } from 'node:fs'
import path from 'node:path'
import type { Course } from '../course'
import { Findings } from '../problems'
import {
  readChapterFolder,
  readCourseFolder,
  readLessonFolder,
  type ChapterFolder,
  type CourseFolder,
  type LessonFolder,
} from '../reading/chapter'
import { isFolder, namesIn } from '../reading/files'

/** One thing to prove. Its links may lead into `home`, where it stands, or into the course. */
export type Target = { home: CourseFolder } & (
  | { subject: 'course'; item: CourseFolder }
  | { subject: 'chapter'; item: ChapterFolder }
  | { subject: 'lesson'; item: LessonFolder }
)

/** Takes ids of lessons or chapters, and folders in the course or outside it. None means all. */
export function findTargets(course: Course, wanted: readonly string[]): Target[] {
  const known = course.parts.flatMap(targetsIn)
  const found = wanted.length === 0 ? known : wanted.flatMap((one) => resolve(one, known))
  return [...new Map(found.map((target) => [target.item.folder, target])).values()]
}

function resolve(wanted: string, known: Target[]): Target[] {
  const named = known.findLast(({ item }) => 'id' in item && item.id === wanted)
  if (named) return within(named.item.folder, known)
  if (!isFolder(wanted))
    throw new Error(`"${wanted}" is neither a lesson, nor a chapter, nor a folder.`)
  const folder = realpathSync(wanted)
  const inCourse = known.find(
    ({ item }) => isFolder(item.folder) && realpathSync(item.folder) === folder,
  )
  const targets = inCourse ? within(inCourse.item.folder, known) : targetsOutsideCourse(folder)
  if (targets.length === 0) throw new Error(`There are no lessons in the folder ${wanted}.`)
  return targets
}

function within(folder: string, targets: Target[]): Target[] {
  return targets.filter(({ item }) => (item.folder + path.sep).startsWith(folder + path.sep))
}

function targetsIn(home: CourseFolder): Target[] {
  return [
    { subject: 'course', item: home, home },
    ...home.chapters.flatMap((chapter): Target[] => [
      { subject: 'chapter', item: chapter, home },
      ...chapter.lessonFolders.map((lessonFolder): Target => ({
        subject: 'lesson',
        item: lessonFolder,
        home,
      })),
    ]),
  ]
}

/**
 * Reads a folder outside the course through the course or chapter that lists it, if there is one,
 * so that its links resolve.
 */
function targetsOutsideCourse(folder: string): Target[] {
  const parent = path.dirname(folder)
  for (const root of [path.dirname(parent), parent, folder]) {
    const home = readCourseOrChapter(root)
    const targets = home ? targetsIn(home) : []
    if (targets.some(({ item }) => item.folder === folder)) return within(folder, targets)
  }
  const inner = namesIn(folder).map((name) => path.join(folder, name))
  const lessons = (isLesson(folder) ? [folder] : inner.filter(isLesson)).map((one) =>
    readLessonFolder(one, ''),
  )
  const loose = { id: '', folder, title: '', introduction: '', lessonFolders: lessons, terms: [] }
  const home = asCourse({ ...loose, findings: new Findings() })
  return [
    ...lessons.map((item): Target => ({ subject: 'lesson', item, home })),
    ...inner.filter((one) => hasFile(one, 'chapter.md')).flatMap(targetsOutsideCourse),
  ]
}

function readCourseOrChapter(folder: string): CourseFolder | undefined {
  if (hasFile(folder, 'course.yaml')) return readCourseFolder(folder)
  return hasFile(folder, 'chapter.md') ? asCourse(readChapterFolder(folder)) : undefined
}

function asCourse(chapter: ChapterFolder): CourseFolder {
  return { folder: chapter.folder, chapters: [chapter], findings: new Findings() }
}

function isLesson(folder: string): boolean {
  return hasFile(folder, 'lesson.md') || hasFile(folder, 'exercise.md')
}

function hasFile(folder: string, name: string): boolean {
  return existsSync(path.join(folder, name))
}
