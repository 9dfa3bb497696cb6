import { Command, Option } from 'commander'
import type { CsvTable, IdentityOverrides, Scope } from '../../api/types'
import { readAssignment } from '../../classroom/assignment'
import { reportOn, type ReportData } from '../../classroom/report'
import type { ClassExports } from '../../classroom/report/class-exports'
import { reportCsv } from '../../classroom/report/csv'
import { readClassExports } from '../../classroom/report/folders'
import { reportPageParts } from '../../classroom/report/page'
import { nameKey } from '../../classroom/report/roster'
import {
  collect,
  jsonOption,
  noteStatus,
  printNotice,
  printResult,
  type Cli,
  type JsonFlag,
} from '../command'
import { describeReport } from '../describe-report'
import { writeOutput } from '../output'

interface ReportFlags extends JsonFlag, IdentityOverrides {
  assignment?: string
  chapter?: string
  html?: string
  csv?: string
  csvWork?: string
  csvMistakes?: string
  semicolons?: boolean
}

export function reportCommand({ services, signal }: Cli): Command {
  return new Command('report')
    .description("report on a class from learners' exported profiles, without running their code")
    .argument('<file...>', "exports, folders of them, or a class's folder")
    .addOption(new Option('--assignment <file>', 'only its lessons').conflicts('chapter'))
    .option('--chapter <id>', 'only its lessons')
    .option('--html <file>', 'write the whole report as one page')
    .option(
      '--csv <file>',
      'write a table with a row for each learner and a column for each lesson',
    )
    .option('--csv-work <file>', "write a table of each learner's work and code in each lesson")
    .option('--csv-mistakes <file>', 'write a table of the most common mistakes')
    .option('--semicolons', 'separate CSV by semicolons, for a locale with a decimal comma')
    .option('--same <name>', 'count all profiles of this name as one; may be repeated', collect)
    .option('--apart <name>', 'never join this name to another; may be repeated', collect)
    .addOption(jsonOption())
    .action(async (paths: string[], flags: ReportFlags) => {
      const { same, apart } = flags
      const scope = scopeOf(flags)
      const classExports = await readClassExports(paths, signal, () => services.classes())
      for (const refused of classExports.refused) {
        if (flags.json) printJson({ kind: 'refused', outcome: 'refused', ...refused })
        else printNotice(refused.reason)
        noteStatus('failed')
      }
      if (classExports.exports.length === 0) throw new Error('There is no export to report on.')
      checkNames(classExports, [...(same ?? []), ...(apart ?? [])])
      const reported = reportOn(services.course, classExports, { scope, same, apart })
      await writeFiles(reported, flags)
      if (flags.json) for (const line of linesOf(reported)) printJson(line)
      else printResult({}, {}, () => describeReport(reported.report))
    })
}

function scopeOf({ chapter, assignment }: ReportFlags): Scope | undefined {
  if (assignment !== undefined) return { assignment: readAssignment(assignment) }
  return chapter === undefined ? undefined : { chapter }
}

function checkNames({ exports }: ClassExports, names: string[]): void {
  const known = new Set(exports.map(({ learner }) => nameKey(learner.name)))
  const stray = names.find((name) => !known.has(nameKey(name)))
  if (stray !== undefined) throw new Error(`No export has the name "${stray}".`)
}

async function writeFiles(reported: ReportData, flags: ReportFlags): Promise<void> {
  const separator = flags.semicolons ? ';' : ','
  // Programs find a lesson's column by its id, which a rewording does not change.
  const table = (name: CsvTable) => () => reportCsv(reported, name, separator, 'ids')
  const products: [string | undefined, () => string | Generator<string>][] = [
    [flags.html, () => reportPageParts(reported)],
    [flags.csv, table('grid')],
    [flags.csvWork, table('work')],
    [flags.csvMistakes, table('mistakes')],
  ]
  for (const [file, make] of products) {
    if (file === undefined) continue
    await writeOutput(file, make())
    printNotice(`Wrote ${file}.`)
  }
}

function* linesOf({ report, workOf }: ReportData): Generator<object> {
  const { title, due, caveat, files, lessons, learners } = report
  yield { kind: 'summary', title, due, caveat, files, learners: learners.length, lessons }
  for (const note of report.notes) yield { kind: 'note', text: note.text }
  for (const { standings, ...learner } of learners)
    yield { kind: 'learner', ...learner, work: workOf(learner.name).map(withLessonId) }
  for (const one of report.stuck) yield { kind: 'stuck', ...withLessonId(one) }
  for (const one of report.wrongAnswers) yield { kind: 'wrong-answer', ...withLessonId(one) }
  for (const one of report.wrongPredictions)
    yield { kind: 'wrong-prediction', ...withLessonId(one) }
}

function withLessonId(item: { lesson: { id: string } }): object {
  return { ...item, lesson: item.lesson.id }
}

function printJson(line: object): void {
  printResult({ json: true }, line, () => '')
}
