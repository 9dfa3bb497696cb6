// Judges `keeps`, `keeps-type`, `keeps-code` and `declares-type`.
import { tokenize } from '../../shared/lexer'
import type { Definition } from '../../typechecker/facts/outline'
import type { KeptPart } from '../lesson'
import type { AnswerCode } from './answer-code'
import type { ExerciseNames } from './names'

/** Why the answer breaks the rule, or nothing if it keeps it. */
export function keptFault(
  { key, subject }: KeptPart,
  answer: AnswerCode,
  { starterCode, solutionCode }: ExerciseNames,
): string | undefined {
  if (key === 'keeps-code')
    return wordsOf(answer.text).includes(wordsOf(subject))
      ? undefined
      : `Your code no longer has \`${subject}\`. Put it back as it was.`

  const found = answer.named(subject)
  if (found.length === 0) return `Your code does not define \`${subject}\`.`
  if (key === 'declares-type')
    return found.some(({ inferred }) => inferred)
      ? `The type of \`${subject}\` is inferred. Write it in the definition.`
      : undefined

  const keepsAll = (model: AnswerCode, view: typeof textOf): boolean =>
    model.named(subject).every((old) => found.some((one) => view(one, answer) === view(old, model)))
  // A starter that does not compile may lack its types or its outline, and the solution has both.
  if (key === 'keeps-type')
    return keepsAll(solutionCode, typeOf)
      ? undefined
      : `The signature of \`${subject}\` has changed. Put it back as it was.`
  return keepsAll(starterCode.named(subject).length > 0 ? starterCode : solutionCode, textOf)
    ? undefined
    : `\`${subject}\` has changed. Put it back as it was.`
}

function typeOf({ kind, whole }: Definition): string {
  return `${kind} ${whole.signature}`
}

function textOf({ whole }: Definition, { text }: AnswerCode): string {
  return wordsOf(text.slice(whole.span.from, whole.span.to))
}

/** The tokens, without layout and comments, between marks that no token holds. */
function wordsOf(code: string): string {
  const words = [...tokenize(code)]
    .filter(
      ({ kind, text }) =>
        kind !== 'space' && kind !== 'comment' && !(kind === 'punctuation' && text === ';'),
    )
    .map(({ kind, text }) => (kind === 'backticked-name' ? text.slice(1, -1) : text))
  return `\0${words.join('\0')}\0`
}
