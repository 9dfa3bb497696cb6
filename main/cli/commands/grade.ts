import { Command } from 'commander'
import type { Grade, ScalaVersion } from '../../api/types'
import { gradeAnswer } from '../../course'
import { messageOf } from '../../files/errors'
import { readText } from '../../files/text'
import {
  jsonOption,
  noteStatus,
  printResult,
  scalaOption,
  type Cli,
  type JsonFlag,
} from '../command'
import { indent } from '../text'

interface GradeFlags extends JsonFlag {
  scala?: ScalaVersion
  exercise?: string
}

export function gradeCommand(cli: Cli): Command {
  return new Command('grade')
    .description("grade each file as an answer to a lesson's exercise")
    .argument('<lesson>', "the lesson's id, as `typetutor lessons` lists it")
    .argument('<file...>', 'the answers')
    .option('--exercise <id>', "one of the lesson's exercises (default: its first)")
    .addOption(scalaOption())
    .addOption(jsonOption())
    .action(async (lesson: string, files: string[], flags: GradeFlags) => {
      const { id, starter } = cli.services.course.exercise(lesson, flags.scala, flags.exercise)
      for (const file of files) {
        const graded = await gradeFile(cli, { lesson, scala: starter.scala, exercise: id }, file)
        cli.signal.throwIfAborted()
        printResult(flags, { file, ...graded }, () => describe(file, graded))
        if (!graded.passed) noteStatus(graded.reason ? 'unable' : 'failed')
      }
    })
}

async function gradeFile(
  { services, signal }: Cli,
  place: { lesson: string; scala: ScalaVersion; exercise: string },
  file: string,
): Promise<Grade> {
  let code: string
  try {
    code = readText(file)
  } catch (error) {
    return { passed: false, checks: [], outcome: 'refused', reason: messageOf(error) }
  }
  return gradeAnswer(services.typechecker, services.course, { ...place, code, signal })
}

function describe(file: string, { passed, checks, hint, reason }: Grade): string {
  if (reason) return `${file}: not graded. ${reason}`
  const lines = checks.flatMap(({ name, passed, detail, tried, got, wanted }) => [
    passed ? `✓ ${name}` : detail === undefined ? `- ${name} (not tried)` : `✗ ${name}`,
    ...(detail ? [indent(detail, '    ')] : []),
    ...labelled('Tried: ', tried),
    ...labelled('Got:   ', got),
    ...labelled('Wanted:', wanted),
  ])
  const body = [...lines, ...(hint ? [`Hint: ${hint}`] : [])].join('\n')
  return `${file}: ${passed ? 'passed' : 'not passed'}\n${indent(body)}`
}

function labelled(label: string, text: string | undefined): string[] {
  if (text === undefined) return []
  return [`    ${label} ${indent(text, ' '.repeat(label.length + 5)).trimStart()}`]
}
