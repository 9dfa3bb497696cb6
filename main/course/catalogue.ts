// The course's outline, stored as one file. An installation's lessons do not change, and reading
// their front matter and glossaries would slow its launch.
import { readFileSync } from 'node:fs'
import path from 'node:path'
import { Course } from './course'
import type { Entry } from './lesson'
import type { Track } from './page'
import { describeProblem, Findings } from './problems'
import { readCourseFolder, type ChapterFolder, type LessonFolder } from './reading/chapter'
import { topOf } from './reading/files'
import type { PlacedTerm } from './reading/glossary'

type ListedEntry = Omit<Entry, 'folder' | 'placeOf'>

interface ListedChapter extends Pick<ChapterFolder, 'id' | 'title' | 'introduction' | 'lab'> {
  entries: ListedEntry[]
  terms: Omit<PlacedTerm, 'at'>[]
}

interface Catalogue {
  chapters: ListedChapter[]
  path?: Track
  tracks: Track[]
}

/** It holds no path, so it fits the folder wherever that is copied. Throws for a faulty course. */
export function printCatalogue(folder: string): string {
  const part = readCourseFolder(folder)
  const [problem] = new Course([part]).problems()
  if (problem) throw new Error(describeProblem(problem))
  const catalogue: Catalogue = {
    chapters: part.chapters.map(({ id, title, introduction, lab, lessonFolders, terms }) => ({
      ...{ id, title, introduction, lab },
      entries: lessonFolders
        .flatMap(({ entry }) => entry ?? [])
        .map(({ folder, placeOf, ...rest }) => rest),
      terms: terms.map(({ term, also }) => ({ term, also })),
    })),
    path: part.path?.track,
    tracks: (part.tracks ?? []).map(({ track }) => track),
  }
  return JSON.stringify(catalogue)
}

/**
 * The course in `folder`, for learning from. It knows no lines or links, so it is not for verifying.
 * Undefined if the catalogue cannot be read, which costs only time.
 */
export function readCatalogue(file: string, folder: string): Course | undefined {
  try {
    const {
      chapters,
      path: recommended,
      tracks,
    } = JSON.parse(readFileSync(file, 'utf8')) as Catalogue
    const list = topOf(path.join(folder, 'course.yaml'))
    return new Course([
      {
        folder,
        chapters: chapters.map((chapter) => chapterIn(path.join(folder, chapter.id), chapter)),
        path: recommended && { track: recommended, placeOf: () => list },
        tracks: tracks.map((track) => ({ track, placeOf: () => list })),
        findings: new Findings(),
      },
    ])
  } catch {
    return undefined
  }
}

function chapterIn(folder: string, { entries, terms, ...chapter }: ListedChapter): ChapterFolder {
  const at = topOf(path.join(folder, 'glossary.md'))
  return {
    ...chapter,
    folder,
    lessonFolders: entries.map((entry) => lessonFolderIn(path.join(folder, entry.id), entry)),
    terms: terms.map((term) => ({ ...term, at })),
    findings: new Findings(),
  }
}

function lessonFolderIn(folder: string, listed: ListedEntry): LessonFolder {
  const entry = { ...listed, folder, placeOf: () => topOf(path.join(folder, 'lesson.md')) }
  return { id: entry.id, folder, entry, findings: new Findings() }
}
