import { lineSpan } from '../../shared/lines'
import type { Execution, Thrown } from '../../typechecker/results'
import type { Step } from '../explanation'
import { quote } from '../sentences'
import type { CrashPlan } from './crash'

const castFailure = 'java.lang.ClassCastException'
const storeFailure = 'java.lang.ArrayStoreException'

/** What a run of the program showed. There are no steps unless a value had the wrong type. */
export function crashSteps(code: string, plan: CrashPlan, { thrown }: Execution): Step[] {
  if (thrown?.className !== castFailure && thrown?.className !== storeFailure) return []
  const { conversion, entry, exit } = plan
  const step = (line: number, claim: string, why: string, status: Step['status']): Step => ({
    claim,
    status,
    why,
    steps: [],
    span: lineSpan(code, line),
  })
  const exception = thrown.className === castFailure ? 'ClassCastException' : 'ArrayStoreException'
  const failure = (line: number, why: string): Step => step(line, exception, why, 'fails')
  const [wrong, wide, narrow] = [entry.wrong, entry.wide, exit.narrow].map(quote)
  const converted = step(
    conversion.line,
    `${conversion.found} as ${conversion.required}`,
    `Line ${conversion.line} treats a value of type ${quote(conversion.found)} as one of type ${quote(conversion.required)}. It is still the same object.`,
    'note',
  )
  const entered = step(
    entry.line,
    `${entry.wrong} as ${entry.wide}`,
    `The wrong value goes in on line ${entry.line}. That compiles, because any ${wide} is accepted there${wrong === wide ? '' : `, and ${wrong} is a subtype of it`}.`,
    'note',
  )
  const thrownAt = thrown.line ?? entry.line
  const isOnStack = (line: number): boolean => hasFrameAt(thrown, line)

  if (thrownAt === conversion.line && conversion.found.startsWith('Array['))
    return [
      converted,
      failure(
        thrownAt,
        'The JVM knows the type of an array’s items, and so it rejects the cast itself.',
      ),
    ]
  if (!isOnStack(entry.line) && !isOnStack(exit.line))
    return [
      failure(
        thrownAt,
        `The program meets a value of the wrong type earlier than planned, on line ${thrownAt}.`,
      ),
    ]
  if (thrown.className === storeFailure)
    return [
      converted,
      entered,
      failure(
        thrownAt,
        `The array was made to hold only ${narrow}. The JVM checks each value that is stored, and rejects ${wrong} on line ${thrownAt}.`,
      ),
    ]
  // Code that was given the value has no frame of its own yet when the JVM checks its parameters.
  const cameOutAt = isOnStack(exit.line) || exit.line < entry.line ? exit.line : thrownAt
  return [
    converted,
    entered,
    failure(
      cameOutAt,
      `It comes out on line ${cameOutAt}, where the code expects ${narrow}. The JVM finds ${wrong} there, and stops the program.`,
    ),
  ]
}

function hasFrameAt({ frames, line }: Thrown, wanted: number): boolean {
  return line === wanted || frames.some((frame) => frame.line === wanted)
}
