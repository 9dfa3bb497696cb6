// Scala 3 types a fold's function with `Any` where the empty seed leaves its type arguments open.
import type { Span } from '../../shared/spans'
import type { Finding } from '../../typechecker/facts/inference'
import { SourceText } from '../source-text'

/** The seed, if the value that holds `Any` is a parameter of the function that follows it. */
export function emptySeedBehind({ cause, origin }: Finding, code: string): Span | undefined {
  if (cause !== 'type-argument-widened' || !origin.isPart || origin.type !== 'Any') return undefined
  const text = new SourceText(code)
  for (let inner = text.bracketsAround(origin.span); inner; inner = text.bracketsAround(inner)) {
    const closing = text.before(inner.from)
    const list = closing?.text === ')' ? text.bracketsAround(closing) : undefined
    const seed = list && { from: list.from + 1, to: list.to - 1 }
    if (!seed || !/^[\w.]+(?:\.empty|\(\))$/.test(text.text(seed))) continue
    const [parameters = ''] = text.text(inner).split('=>')
    return parameters.split(/\W+/).includes(text.text(origin.span)) ? seed : undefined
  }
  return undefined
}
