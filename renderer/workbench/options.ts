import type { Feedback, ScalaVersion } from '../../main/api/types'
import { listed } from '../../main/shared/words'

/** Those of the options sent that the compiler says it does not know. */
export function optionsLackedIn({ reason, diagnostics }: Feedback, sent: string[]): string[] {
  // An option that only lacks its value is also called bad, after a note on its usage.
  if (reason?.startsWith('Usage:')) return []
  const said = reason?.split('\n') ?? diagnostics.map(({ message }) => message)
  return sent.filter((option) => {
    const [name, choices = ''] = option.split(':')
    return [
      `bad option: '${option}'`,
      `bad option '${option}' was ignored`,
      ...choices.split(',').map((choice) => `'${choice}' is not a valid choice for '${name}'`),
    ].some((words) => said.includes(words))
  })
}

/** Code stands in backticks. */
export function leftOutNote(scala: ScalaVersion, options: string[]): string | undefined {
  if (options.length === 0) return undefined
  const names = listed(
    options.map((option) => `\`${option}\``),
    'or',
  )
  return `Scala ${scala} has no option ${names}, so it answers without ${options.length > 1 ? 'them' : 'it'}.`
}

/** Names the compiler, because its own reason for refusing options does not. */
export function explainRefusal(
  scala: ScalaVersion,
  { refusal, reason }: Pick<Feedback, 'refusal' | 'reason'>,
): string | undefined {
  return refusal === 'bad-options' ? `Scala ${scala} rejects the options: ${reason}` : reason
}
