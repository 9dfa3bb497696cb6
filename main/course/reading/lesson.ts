import path from 'node:path'
import type { Edition, Entry, Lesson } from '../lesson'
import { relinkEdition } from '../namespace'
import { Findings } from '../problems'
import { parseNodes } from '../syntax/nodes'
import { splitFrontMatter } from '../syntax/yaml'
import { readBody } from './body'
import { forVersion, type Context } from './context'
import { readExercise } from './exercise'
import { readOrReport, topOf } from './files'
import { Sources } from './sources'

/** Reads all of a lesson's files, for each of its versions. Faults are among the results. */
export function readLesson(entry: Entry): Lesson {
  const findings = new Findings()
  const { problems, links } = findings
  const lessonFile = path.join(entry.folder, 'lesson.md')
  const exerciseFile = path.join(entry.folder, 'exercise.md')
  const lessonText = readOrReport(lessonFile, findings)
  const exerciseText = readOrReport(exerciseFile, findings)
  if (lessonText === undefined || exerciseText === undefined)
    return { entry, editions: [], links, problems }

  const { body, bodyLine } = splitFrontMatter(lessonText)
  const bodyAt = { file: lessonFile, line: bodyLine }
  const bodyNodes = parseNodes(body, bodyAt, findings)
  const exerciseNodes = parseNodes(exerciseText, topOf(exerciseFile), findings)
  if (!bodyNodes || !exerciseNodes) return { entry, editions: [], links, problems }

  const sources = new Sources(entry, findings)
  const editions = entry.scala.map((scala): Edition => {
    const context: Context = { entry, scala, sources, findings, offered: new Map() }
    return {
      scala,
      ...readBody(forVersion(bodyNodes, context), bodyAt, context),
      exercise: readExercise(forVersion(exerciseNodes, context), topOf(exerciseFile), context),
    }
  })
  sources.reportUnused()
  const { relink } = entry
  if (relink) for (const edition of editions) relinkEdition(edition, relink)
  return { entry, editions, links, problems }
}
