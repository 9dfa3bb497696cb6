import { Command } from 'commander'
import { describeProblem } from '../../course'
import { longestName } from '../../course/reading/entry'
import { firstExercise } from '../../shared/exercises'
import {
  jsonOption,
  noteStatus,
  printNotice,
  printResult,
  type Cli,
  type JsonFlag,
} from '../command'

export function lessonsCommand({ services }: Cli): Command {
  return new Command('lessons')
    .description('list the course')
    .addOption(jsonOption())
    .action((flags: JsonFlag) => {
      const { course } = services
      const width = Math.max(...course.entries.map(({ id }) => id.length))
      for (const { title: heading, lessons } of course.outline().chapters) {
        for (const [index, lesson] of lessons.entries()) {
          const { id, chapter, title, scala, level, minutes, history } = lesson
          const row = `  ${id.padEnd(width)}  ${title} (Scala ${scala.join(', ')})`
          const listed = {
            ...{ id, chapter, title, scala, folder: course.entry(id).folder },
            ...{ name: lesson.name ?? nameFrom(title), level, minutes, history },
            exercises: lesson.withoutExercise
              ? []
              : [firstExercise, ...(lesson.furtherExercises ?? [])],
            project: lesson.project,
          }
          printResult(flags, listed, () => (index === 0 ? `${chapter}: ${heading}\n${row}` : row))
        }
      }
      for (const problem of course.problems().filter(({ missing }) => !missing)) {
        printNotice(describeProblem(problem))
        noteStatus('failed')
      }
    })
}

/** A pack's lesson need not have a name. */
function nameFrom(title: string): string {
  const characters = [...title.replaceAll('`', '')]
  if (characters.length <= longestName) return characters.join('')
  return `${characters
    .slice(0, longestName - 1)
    .join('')
    .trimEnd()}…`
}
