// The report as tables for a spreadsheet.
import { stringify } from 'csv-stringify/sync'
import { skills } from '../../shared/skills'
import type { ReportData } from '.'
import type { CsvSeparator, CsvTable, LessonStanding, ReportedLesson } from './report'

type Row = (string | number)[]

/** What stands above the lessons' columns. */
type Headings = 'names' | 'ids'

/**
 * This note goes in a column's heading, because a line above the table would confuse a spreadsheet.
 */
const source = 'as the learners’ apps recorded it'

type Table = (reported: ReportData, headings: Headings) => Row[]

const tables: Record<CsvTable, Table> = { grid, work, mistakes }

export function reportCsv(
  reported: ReportData,
  table: CsvTable,
  separator: CsvSeparator,
  headings: Headings = 'names',
): string {
  return stringify(tables[table](reported, headings), {
    bom: true,
    delimiter: separator,
    record_delimiter: 'windows',
    quoted_string: true,
    cast: { string: (text) => asText(text, separator) },
  })
}

/** Keeps a spreadsheet from taking text for a formula, a number or a date. */
export function asText(text: string, separator: CsvSeparator): string {
  // A spreadsheet that expects the other separator ignores the quotes, and starts a cell at each
  // of its own separators and at each line's end.
  const strayCell =
    separator === ',' ? /[;\t\r\n](?="*[=+\-@＝＋－＠])/g : /[,\t\r\n](?="*[=+\-@＝＋－＠])/g
  const whole = text.replace(strayCell, '$& ')
  const isFormula = /^(?:[\t\r]|\s*[=+\-@＝＋－＠])/.test(whole)
  const isValue = /^(?:[\d\s.,:/%$€£()+-]+(?:e[+-]?\d+)?|true|false)$/i.test(whole)
  const isDay = /^\d{4}-\d\d-\d\d$/.test(whole)
  return isFormula || (isValue && !isDay) ? `'${whole}` : whole
}

function grid({ report: { lessons, learners, due } }: ReportData, headings: Headings): Row[] {
  const ifDue = <Cell>(cell: Cell): Cell[] => (due ? [cell] : [])
  // These come last, so that a sheet that reads the earlier columns by place still works.
  const practised = skills.filter(({ id }) =>
    learners.some((one) => one.skills.some(({ skill }) => skill === id)),
  )
  const hasQuiz = learners.some(({ quiz }) => quiz)
  return [
    [
      'Learner',
      `Done (${source})`,
      ...ifDue(`Done after ${due}`),
      'Stuck',
      'Predictions right',
      'Predictions made',
      'Last active',
      ...lessons.map((lesson) => (headings === 'ids' ? lesson.id : headingOf(lesson, lessons))),
      ...practised.map(({ name }) => `Skill: ${name}`),
      ...(hasQuiz ? ['Quiz right', 'Quiz answered'] : []),
    ],
    ...learners.map(
      ({ name, done, late, stuck, predictions, lastActive, standings, ...drills }) => [
        name,
        done,
        ...ifDue(late),
        stuck,
        predictions.right,
        predictions.made,
        lastActive,
        ...standings.map(inWords),
        ...practised.map(({ id }) => drills.skills.find(({ skill }) => skill === id)?.level ?? ''),
        ...(drills.quiz ? [drills.quiz.right, drills.quiz.answered] : []),
      ],
    ),
  ]
}

/** A pack's lesson may have no short name, or the same one as another lesson. */
function headingOf({ id, name }: ReportedLesson, all: ReportedLesson[]): string {
  if (name === undefined) return id
  return all.some((other) => other.id !== id && other.name === name) ? `${name} (${id})` : name
}

function work({ report, workOf }: ReportData): Row[] {
  const heading = ['Learner', 'Lesson', `Standing (${source})`, 'Done on', 'Submissions', 'Hints']
  return [
    [...heading, 'Wrong predictions', 'Fault', 'Submitted code', 'Later draft'],
    ...report.learners.flatMap(({ name }) =>
      workOf(name).map(({ lesson, standing, doneOn, submissions, hints, code, ...rest }) => {
        const submitted = code.find(({ kind }) => kind !== 'Draft')
        return [
          name,
          lesson.id,
          inWords(standing),
          doneOn,
          submissions,
          hints,
          rest.wrongPredictions.length,
          submitted?.fault ?? '',
          submitted?.code ?? '',
          code.find(({ kind }) => kind === 'Draft')?.code ?? '',
        ]
      }),
    ),
  ]
}

function mistakes({ report: { wrongAnswers, wrongPredictions } }: ReportData): Row[] {
  return [
    ['Kind', 'Lesson', `Learners (${source})`, 'Out of', 'Question', 'Code', 'Mistake', 'Answer'],
    ...wrongAnswers.map(({ lesson, learners, of, task, samples, fault }) => [
      'exercise',
      lesson.id,
      learners,
      of,
      textOf(task),
      samples[0]?.code ?? '',
      fault,
      '',
    ]),
    ...wrongPredictions.flatMap(({ lesson, of, asked, choices }) =>
      choices.map(({ choice, learners }) => [
        'prediction',
        lesson.id,
        learners,
        of,
        textOf(asked?.question),
        asked?.code ?? '',
        choice,
        asked?.answer ?? '',
      ]),
    ),
  ]
}

function inWords(standing: LessonStanding): string {
  return standing === 'not-started' ? '' : standing
}

/** Rendered Markdown has no other entities than these. */
function textOf(html: string = ''): string {
  return html
    .replace(/<[^>]*>/g, '')
    .replace(/\s+/g, ' ')
    .trim()
    .replaceAll('&lt;', '<')
    .replaceAll('&gt;', '>')
    .replaceAll('&quot;', '"')
    .replaceAll('&amp;', '&')
}
