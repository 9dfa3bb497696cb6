import path from 'node:path'
import * as z from 'zod'
import type { Entry } from '../lesson'
import type { Chapter, Html, Track } from '../page'
import { Findings, type Where } from '../problems'
import { renderMarkdown } from '../syntax/markdown'
import { parseYaml } from '../syntax/yaml'
import { readEntry } from './entry'
import {
  idPattern,
  idRule,
  isFolder,
  namesIn,
  readOrReport,
  readWithFrontMatter,
  topOf,
} from './files'
import { readGlossary, type PlacedTerm } from './glossary'

/** A lesson's folder. It has no entry if its front matter cannot be read. */
export interface LessonFolder {
  id: string
  folder: string
  entry?: Entry
  findings: Findings
}

export interface ChapterFolder {
  id: string
  folder: string
  title: string
  introduction: Html
  lab?: Chapter['lab']
  lessonFolders: LessonFolder[]
  terms: PlacedTerm[]
  findings: Findings
}

export interface PlacedTrack {
  track: Track
  /** Where the lesson of this index is listed. */
  placeOf(index: number): Where
}

export interface CourseFolder {
  folder: string
  chapters: ChapterFolder[]
  path?: PlacedTrack
  tracks?: PlacedTrack[]
  findings: Findings
}

const isUnique = (list: string[]): boolean => new Set(list).size === list.length
const identifier = z.string().regex(idPattern, idRule)
const ids = z.array(identifier).refine(isUnique, 'an id is listed twice')

const track = z.strictObject({
  id: identifier,
  title: z.string('a track needs a `title`').trim().min(1),
  summary: z.string('a track needs a `summary`').trim().min(1),
  lessons: ids.min(1, 'a track needs a lesson'),
})

const courseFile = z.strictObject({
  format: z.literal('1', 'this version of the tutor reads format 1'),
  chapters: ids,
  path: ids.optional(),
  tracks: z
    .array(track)
    .refine((list) => isUnique(list.map(({ id }) => id)), 'two tracks have the same id')
    .default([]),
})

const chapterFile = z.strictObject({
  title: z.string().trim().min(1),
  lessons: ids,
  lab: z.literal('variance', 'the only lab is `variance`').optional(),
})

const pathHeading: Omit<Track, 'lessons'> = {
  id: 'recommended-path',
  title: 'The recommended path',
  summary:
    'The suggested way for a new learner. Each lesson uses only what the earlier ones teach.',
}

const packFiles = ['pack.yaml', 'README.md', 'LICENSE.md']

export function readCourseFolder(folder: string): CourseFolder {
  const findings = new Findings()
  const file = path.join(folder, 'course.yaml')
  const text = readOrReport(file, findings)
  const parsed = text === undefined ? undefined : parseYaml(text, topOf(file), courseFile, findings)
  if (!parsed) return { folder, chapters: [], findings }

  reportStrays(
    folder,
    ['course.yaml', ...packFiles, ...parsed.data.chapters],
    'course.yaml',
    findings,
  )
  const chapters = parsed.data.chapters.flatMap((id, index) => {
    if (isFolder(path.join(folder, id))) return [readChapterFolder(path.join(folder, id))]
    const at = parsed.placeOf('chapters', index)
    findings.report(at, `The chapter \`${id}\` has no folder.`, { missing: true })
    return []
  })
  const tracks = parsed.data.tracks.map((track, place): PlacedTrack => ({
    track,
    placeOf: (index) => parsed.placeOf('tracks', place, 'lessons', index),
  }))
  const recommended: PlacedTrack | undefined = parsed.data.path && {
    track: { ...pathHeading, lessons: parsed.data.path },
    placeOf: (index) => parsed.placeOf('path', index),
  }
  return { folder, chapters, path: recommended, tracks, findings }
}

export function readChapterFolder(folder: string): ChapterFolder {
  const findings = new Findings()
  const id = path.basename(folder)
  const glossary = 'glossary.md'
  const terms = namesIn(folder).includes(glossary)
    ? readGlossary(path.join(folder, glossary), findings)
    : []
  const parsed = readWithFrontMatter(path.join(folder, 'chapter.md'), chapterFile, findings)
  if (!parsed)
    return { id, folder, title: id, introduction: '', lessonFolders: [], terms, findings }

  const { title, lessons, lab } = parsed.data
  const introduction = renderMarkdown(parsed.body, parsed.bodyAt, findings)
  if (!introduction) findings.report(parsed.bodyAt, 'The chapter needs an introduction here.')
  reportStrays(folder, ['chapter.md', glossary, ...lessons], 'chapter.md', findings)
  const lessonFolders = lessons.flatMap((lesson, index) => {
    if (isFolder(path.join(folder, lesson)))
      return [readLessonFolder(path.join(folder, lesson), id)]
    const at = parsed.placeOf('lessons', index)
    findings.report(at, `The lesson \`${lesson}\` has no folder.`, { missing: true })
    return []
  })
  return { id, folder, title, introduction, lab, lessonFolders, terms, findings }
}

export function readLessonFolder(folder: string, chapter: string): LessonFolder {
  const findings = new Findings()
  const entry = readEntry(folder, chapter, findings)
  return { id: path.basename(folder), folder, entry, findings }
}

function reportStrays(folder: string, known: string[], list: string, findings: Findings): void {
  for (const name of namesIn(folder).filter((name) => !known.includes(name)))
    findings.report(topOf(path.join(folder, name)), `This is stray: ${list} does not list it.`)
}
