import { Command } from 'commander'
import { describeProblem } from '../../course'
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
        for (const [index, { id, chapter, title, scala }] of lessons.entries()) {
          const row = `  ${id.padEnd(width)}  ${title} (Scala ${scala.join(', ')})`
          const listed = { id, chapter, title, scala, folder: course.entry(id).folder }
          printResult(flags, listed, () => (index === 0 ? `${chapter}: ${heading}\n${row}` : row))
        }
      }
      for (const problem of course.problems().filter(({ missing }) => !missing)) {
        printNotice(describeProblem(problem))
        noteStatus('failed')
      }
    })
}
