import path from 'node:path'
import { Command } from 'commander'
import { describeProblem, verify, type Problem, type Verified } from '../../course'
import {
  jsonOption,
  noteStatus,
  printNotice,
  printResult,
  type Cli,
  type JsonFlag,
} from '../command'
import { count } from '../../shared/words'
import { indent } from '../text'

interface VerifyFlags extends JsonFlag {
  allowMissing?: boolean
  requirePlain?: boolean
}

export function verifyCommand({ services, signal }: Cli): Command {
  return new Command('verify')
    .description('check lessons with the compilers')
    .argument('[target...]', 'ids or folders of lessons or chapters (default: the whole course)')
    .option('--allow-missing', 'do not fail for lessons and terms that are not written yet')
    .option('--require-plain', 'fail for a shown message that has no kind')
    .addOption(jsonOption())
    .action(async (targets: string[], flags: VerifyFlags) => {
      const { allowMissing, requirePlain } = flags
      const options = { allowMissing, requirePlain, requireDetails: true, signal }
      const lessons: Verified[] = []
      const { typechecker, builtInCourse, course } = services
      // An installed pack's code runs only if its lesson is named.
      const wanted = targets.map((id) =>
        course.has(id) && !builtInCourse.has(id) ? course.entry(id).folder : id,
      )
      for await (const result of verify(typechecker, builtInCourse, wanted, options)) {
        printResult(flags, result, () => describe(result))
        if (!result.passed) noteStatus('failed')
        if (result.subject === 'lesson') lessons.push(result)
      }
      const proved = lessons.filter(({ passed }) => passed).length
      printNotice(`Proved ${proved} of ${count(lessons.length, 'lesson')}.`)
    })
}

function describe({ subject, id, scala, passed, problems }: Verified): string {
  const versions = scala.length > 0 ? ` (Scala ${scala.join(', ')})` : ''
  const name = subject === 'lesson' ? `${id}${versions}` : `${subject} ${id}`
  return [`${passed ? '✓' : '✗'} ${name}`, ...problems.map(describeNearby)].join('\n')
}

function describeNearby(problem: Problem): string {
  const relative = path.relative('.', problem.file)
  const file = relative.startsWith('..') ? problem.file : relative
  return indent(describeProblem({ ...problem, file }).replaceAll('\n', '\n    '))
}
