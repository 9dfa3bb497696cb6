import path from 'node:path'
import { firstExercise } from '../../shared/exercises'
import type { Edition, Entry, ExerciseSpec, Lesson } from '../lesson'
import { relinkEdition } from '../namespace'
import { Findings } from '../problems'
import { parseNodes } from '../syntax/nodes'
import { splitFrontMatter } from '../syntax/yaml'
import { readBody } from './body'
import { forVersion, type Context } from './context'
import { readExercise } from './exercise'
import { readOrReport, topOf } from './files'
import { openFurtherExercises, type ExerciseFiles } from './further-exercises'
import { Sources } from './sources'

/** Reads all of a lesson's files, for each of its versions. Faults are among the results. */
export function readLesson(entry: Entry): Lesson {
  const findings = new Findings()
  const { problems, links } = findings
  const lessonFile = path.join(entry.folder, 'lesson.md')
  const exerciseFile = path.join(entry.folder, 'exercise.md')
  const lessonText = readOrReport(lessonFile, findings)
  const exerciseText = entry.withoutExercise ? '' : readOrReport(exerciseFile, findings)
  if (lessonText === undefined || exerciseText === undefined)
    return { entry, editions: [], links, problems }

  const { body, bodyLine } = splitFrontMatter(lessonText)
  const bodyAt = { file: lessonFile, line: bodyLine }
  const bodyNodes = parseNodes(body, bodyAt, findings)
  const exerciseNodes = parseNodes(exerciseText, topOf(exerciseFile), findings)
  if (!bodyNodes || !exerciseNodes) return { entry, editions: [], links, problems }

  const sources = new Sources(entry, findings)
  const first = { id: firstExercise, at: topOf(exerciseFile), nodes: exerciseNodes, sources }
  const further = openFurtherExercises(entry, sources, findings)
  const editions = entry.scala.map((scala): Edition => {
    const context: Context = { entry, scala, sources, findings, offered: new Map() }
    const page = readBody(forVersion(bodyNodes, context), bodyAt, context)
    const read = ({ id, at, nodes, sources }: ExerciseFiles): ExerciseSpec =>
      readExercise(id, forVersion(nodes, context), at, { ...context, sources })
    if (entry.withoutExercise) return { scala, ...page, exercises: [] }
    const exercise = read(first)
    return { scala, ...page, exercise, exercises: [exercise, ...further.map(read)] }
  })
  for (const files of [first, ...further]) files.sources.reportUnused()
  const { relink } = entry
  if (relink) for (const edition of editions) relinkEdition(edition, relink)
  return { entry, editions, links, problems }
}
