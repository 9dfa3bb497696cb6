import path from 'node:path'
import type { Entry } from '../lesson'
import type { Findings, Where } from '../problems'
import { parseNodes, type Node } from '../syntax/nodes'
import { isFolder, namesIn, readOrReport, topOf } from './files'
import { Sources } from './sources'

/** An exercise's files, before they are read for a version. */
export interface ExerciseFiles {
  id: string
  at: Where
  nodes: Node[]
  sources: Sources
}

/** Opens the folders in exercises/, in the order of the front matter. Faulty ones are left out. */
export function openFurtherExercises(
  entry: Entry,
  lesson: Sources,
  findings: Findings,
): ExerciseFiles[] {
  const { furtherExercises: ids = [], project } = entry
  const parent = path.join(entry.folder, 'exercises')
  for (const name of namesIn(parent).filter((name) => !ids.includes(name)))
    findings.report(
      topOf(path.join(parent, name)),
      'This is stray: `exercises` in the front matter of lesson.md does not list it.',
    )
  if (project && ids.length === 0)
    findings.report(
      entry.placeOf('project'),
      'A project needs more than one step. List the later ones in `exercises`.',
    )

  let previous = lesson
  return ids.flatMap((id) => {
    const folder = path.join(parent, id)
    if (!isFolder(folder)) {
      findings.report(entry.placeOf('exercises'), `There is no folder exercises/${id}.`)
      return []
    }
    const stepBefore = project ? previous : undefined
    const sources = (previous = new Sources(entry, findings, { folder, lesson, stepBefore }))
    const at = topOf(path.join(folder, 'exercise.md'))
    const text = readOrReport(at.file, findings)
    const nodes = text === undefined ? undefined : parseNodes(text, at, findings)
    return nodes ? [{ id, at, nodes, sources }] : []
  })
}
