// What to call a definition that has no name in the code, or an error in its type.
import { lineOf } from '../../shared/lines'
import type { ImplicitDefinition } from '../../typechecker/facts/implicits'

/** The compiler numbers such parameters: `evidence$1`, `x$2`. */
const numbered = /(?<![\w$])(?:evidence|x)\$\d+: /g
const erroneous = /<error[^>]*>/g

export function hasError({ signature }: ImplicitDefinition): boolean {
  return signature.search(erroneous) >= 0
}

export function signatureOf({ signature }: ImplicitDefinition): string {
  return signature.replace(numbered, '').replace(erroneous, '…')
}

/** For a sentence. The learner has never seen the name that the compiler gives to an anonymous given. */
export function titleOf({ name, form, span }: ImplicitDefinition, code: string, as = name): string {
  const isAnonymous = span && form !== 'value' && /^given_/.test(name)
  return isAnonymous && !code.startsWith(name, span.from)
    ? `the given on line ${lineOf(code, span.from)}`
    : `\`${as}\``
}
