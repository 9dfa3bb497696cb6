// Answers `A <: B`, `A =:= B` and `given T`. Whatever is not a yes or a no is a `Refusal`.
import { explain } from '../explain'
import type { Step } from '../explain/explanation'
import {
  conversionNote,
  sameTypeStep,
  searchStep,
  subtypeStep,
  untracedSearchStep,
} from '../explain/questions/answers'
import {
  passingProgram,
  searchProgram,
  typesProgram,
  type QuestionProgram,
} from '../explain/questions/programs'
import { parseQuestion, type Question } from '../explain/questions/question'
import { Refusal } from '../shared/refusal'
import { containsOffset } from '../shared/spans'
import type { Topic } from '../typechecker/facts'
import { hasVerdict, type Compilation, type CompilerDiagnostic } from '../typechecker/results'
import type { Snippet } from '../typechecker/snippet'
import type { Cancellable, Typechecker } from '../typechecker/typechecker'
import type { Asked } from './asked'

type Compile = (code: string, topics?: Topic[]) => Promise<Compilation>

/** `definitions.code` is in scope, as it would be for code at its end. */
export async function ask(
  typechecker: Pick<Typechecker, 'check'>,
  definitions: Snippet,
  text: string,
  { signal }: Cancellable = {},
): Promise<Asked> {
  const question = parseQuestion(text)
  const compile: Compile = async (code, topics) => {
    const compilation = await typechecker.check({ ...definitions, code }, { topics, signal })
    if (hasVerdict(compilation)) return compilation
    const { refusal = 'no-verdict', reason = 'The question was interrupted.' } = compilation
    throw new Refusal(refusal, reason)
  }

  const { code } = definitions
  // They are compiled alone first, so that an unfinished last line cannot take in the question.
  const { scala, diagnostics } = await compile(code)
  const error = diagnostics.find(({ severity }) => severity === 'error')
  if (error)
    throw new Refusal(
      'bad-definitions',
      `The definitions do not compile, so there is no answer. Line ${error.line}: ${error.message}`,
    )
  const root =
    question.kind === 'given'
      ? await search(compile, code, question.type)
      : await compare(compile, code, question)
  return { question: text, scala, holds: root.status === 'holds', root }
}

async function compare(
  compile: Compile,
  definitions: string,
  { kind, left, right }: Exclude<Question, { kind: 'given' }>,
): Promise<Step> {
  const { facts, failedTopics } = await compileTypes(compile, definitions, [left, right])
  const [forward, backward] = facts.subtyping ?? []
  if (!forward || !backward) {
    const reason = failedTopics?.find(({ topic }) => topic === 'subtyping')?.reason ?? ''
    throw new Refusal('no-verdict', `The tutor failed to compare these types. ${reason}`.trim())
  }
  if (kind === 'same') return sameTypeStep(forward, backward)
  const root = subtypeStep(forward)
  if (forward.holds) return root
  const passing = await compile(passingProgram(definitions, left, right).code)
  return firstError(passing) ? root : { ...root, steps: [...root.steps, conversionNote(forward)] }
}

async function search(compile: Compile, definitions: string, type: string): Promise<Step> {
  // A failed search would stop the compiler before it has checked the type's bounds.
  await compileTypes(compile, definitions, [type])
  const program = searchProgram(definitions, type)
  const compilation = await compile(program.code, ['implicits'])
  const error = firstError(compilation)
  const goal = compilation.facts.implicits?.findLast(
    ({ span, callee }) => callee?.name === 'implicitly' && lineAt(program, span.from) === 0,
  )?.goals[0]
  const traced = goal && searchStep(goal, program.code, compilation.scala.startsWith('3'))
  return traced?.status === (error ? 'fails' : 'holds')
    ? traced
    : untracedSearchStep(type, error?.message)
}

/** Refuses a type that the compiler does not accept. */
async function compileTypes(
  compile: Compile,
  definitions: string,
  types: string[],
): Promise<Compilation> {
  const program = typesProgram(definitions, types)
  const compilation = await compile(program.code, ['subtyping', 'problems'])
  const error = firstError(compilation)
  if (!error) return compilation
  const type = types[lineAt(program, error.span.from)]
  const { diagnostics } = explain(compilation, program.code)
  const { plain, cause } = diagnostics.find(({ key }) => key === error.key) ?? {}
  const sentences = [
    `Scala ${compilation.scala} does not accept ${type ? `\`${type}\` as a type` : 'the question'}.`,
    ...(plain && cause ? [plain] : []),
    `The compiler says: ${error.message}`,
  ]
  throw new Refusal('bad-question', sentences.join(' '))
}

const lineAt = ({ lines }: QuestionProgram, offset: number): number =>
  lines.findIndex((line) => containsOffset(line, offset))

/** The definitions have compiled, so what `-Werror` adds is only about the lines of the question. */
function firstError({ diagnostics }: Compilation): CompilerDiagnostic | undefined {
  return diagnostics.find(
    ({ severity, message }) =>
      severity === 'error' && !message.startsWith('No warnings can be incurred under'),
  )
}
