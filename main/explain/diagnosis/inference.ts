import { findingsOf } from '../inference'
import { wordsFor } from '../inference/findings'
import { quote } from '../sentences'
import type { Diagnosis, Subject } from './diagnosis'
import { emptySeedBehind } from './empty-seed'

/** An error whose cause is a type that the compiler inferred somewhere else. */
export function diagnoseInference({
  diagnostic,
  compilation,
  code,
}: Subject): Diagnosis | undefined {
  const findings = findingsOf(compilation)
  const earlier = findings.find(({ echoes }) => echoes.includes(diagnostic.key))
  if (earlier?.symptom === 'bound')
    return {
      cause: 'after-failed-inference',
      words: `The compiler could not infer the type arguments of ${quote(earlier.typeArgument?.callee ?? 'this call')}, so it holds this argument against the bare type parameter.`,
      echoOf: earlier.diagnostic,
    }
  const finding = findings.find((each) => each.diagnostic === diagnostic.key)
  if (!finding) return undefined
  const { cause, remark, effect, atOrigin } = wordsFor(finding, code)
  const seed = emptySeedBehind(finding, code)
  if (seed) {
    const [empty, holder] = [seed, finding.origin.span].map(({ from, to }) =>
      quote(code.slice(from, to)),
    )
    return {
      cause: 'empty-seed-without-types',
      words: `The seed ${empty} has no type arguments to say what it will hold, so inside the function ${holder} holds \`Any\`. ${effect}`,
      origin: { span: seed, why: 'This does not say what it will hold.' },
    }
  }
  const sentences = finding.cause === 'type-argument-widened' ? [remark, effect] : [effect, remark]
  // The tutor spells this type `AnyRef`, and should not differ from the message beside it.
  const asInMessage = (text: string): string =>
    /\bObject\b/.test(diagnostic.message) ? text.replace(/\bAnyRef\b/g, 'Object') : text
  return {
    cause: finding.cause,
    words: asInMessage([cause, ...sentences].filter(Boolean).join(' ')),
    origin: { span: finding.origin.span, why: asInMessage(atOrigin) },
  }
}
