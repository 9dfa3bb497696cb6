import { quote } from '../../sentences'
import { SourceText } from '../../source-text'
import type { Diagnosis, Subject } from '../diagnosis'
import type { FailedSearch } from './search'

/** A result that can be called, such as a `String`, takes the argument that was meant for the `using` list. */
export function passedWithoutUsing(
  { site, goal, need }: FailedSearch,
  { code }: Subject,
): Diagnosis | undefined {
  const text = new SourceText(code)
  const list = site.using ? text.bracketsAfter(site.span.to, '(') : undefined
  if (!list || !text.isOnOneLine(site.span.to, list.from)) return undefined
  const span = { from: list.from + 1, to: list.to - 1 }
  const passed = text.text(span).trim()
  if (!goal.nearMisses.some(({ name, problem }) => name === passed && problem === 'not-implicit'))
    return undefined
  return {
    cause: 'argument-without-using',
    words: `${need} in a \`using\` list, so an argument that you pass yourself needs the word \`using\` before it.`,
    origin: { span, why: `Without \`using\`, ${quote(passed)} goes to the result of the call.` },
  }
}
