import path from 'node:path'
import { Course, entriesOf } from '../../course/course'
import { inNamespace } from '../../course/namespace'
import { Findings, type Problem } from '../../course/problems'
import { readCourseFolder, type CourseFolder } from '../../course/reading/chapter'
import { topOf } from '../../course/reading/files'
import { readLesson } from '../../course/reading/lesson'
import { readPackManifest } from '../../course/reading/pack'
import { References } from '../../course/verifying/references'
import type { Pack } from './types'

export interface PackFolder {
  /** Absent if pack.yaml cannot be used. Then `part` has no chapters, and says why. */
  pack?: Pack
  /** The pack's chapters, with the ids that they have once installed. */
  part: CourseFolder
}

/** Reads no more than the course's outline needs. */
export function readPackFolder(folder: string, expectedId?: string): PackFolder {
  const findings = new Findings()
  const manifest = readPackManifest(folder, findings)
  if (manifest && expectedId && manifest.id !== expectedId)
    findings.report(topOf(path.join(folder, 'pack.yaml')), "The id is not its folder's name.")
  if (!manifest || findings.problems.length > 0) return { part: { folder, chapters: [], findings } }
  const part = inNamespace(readCourseFolder(folder), manifest.id)
  const lessons = part.chapters.flatMap(entriesOf).map(({ id, title }) => ({ id, title }))
  return { pack: { ...manifest, lessons }, part }
}

/** Every fault that shows without a compiler, so none of the pack's code runs. */
export function faultsInText({ pack, part }: PackFolder): Problem[] {
  const alone = new Course([part])
  const references = new References(part, alone)
  const faults = [
    ...alone.problems(),
    ...alone.entries.flatMap((entry) => readLesson(entry).problems),
    ...alone.chapters
      .flatMap(({ lessonFolders }) => lessonFolders)
      .flatMap((lessonFolder) => references.ofId(lessonFolder)),
  ]
  return faults.length > 0 || pack?.lessons.length
    ? faults
    : [{ ...topOf(path.join(part.folder, 'course.yaml')), message: 'The pack has no lesson.' }]
}

/** Removes the temporary folder from a problem's paths, so that they are relative to the pack. */
export function withinPack(folder: string, problem: Problem): Problem {
  return {
    ...problem,
    file: path.relative(folder, problem.file).replaceAll(path.sep, '/'),
    message: problem.message.replaceAll(folder + path.sep, ''),
  }
}
