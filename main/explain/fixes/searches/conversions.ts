// For a method of the learner's that converts one type to the other, but is not applied.
import { insertAt, wrap } from '../../../shared/edits'
import { problemOf } from '../../diagnosis/problems'
import { nameOf } from '../../diagnosis/wording'
import { quote } from '../../sentences'
import type { Proposer } from '../candidate'
import { Declarations } from '../declarations'
import { SourceText } from '../../source-text'

export const proposeConversion: Proposer = (subject) => {
  const { code } = subject
  const { found, required, value } = problemOf(subject, 'mismatch') ?? {}
  // A method between two standard types was probably not written as a conversion.
  if (!found || !required || !value || (found.isStandard && required.isStandard)) return []
  const from = (found.form === 'singleton' && found.arguments[0]) || found
  const declarations = new Declarations(code)
  const around = declarations.around(value.span.from)
  return declarations.all.flatMap((method) => {
    const head = declarations.textOf({ from: method.nameSpan.to, to: method.headEnd })
    const [, takes, gives] = /^\(\w+: (.+)\): (.+?)\s*$/.exec(head) ?? []
    if (takes !== from.text || gives !== required.text || around.includes(method)) return []
    const name = quote(method.name)
    const feature = code.includes('implicitConversions')
      ? []
      : [new SourceText(code).importAtTop('scala.language.implicitConversions')]
    return [
      {
        title: `Convert ${nameOf(code, value)} with ${name}`,
        meaning: `${name} is called here, and its result is used.`,
        edits: wrap(value.span, `${method.name}(`, ')'),
      },
      {
        title: `Mark ${name} as \`implicit\``,
        meaning: `The compiler then applies ${name} by itself, wherever it is in scope and is needed.`,
        edits: [...feature, insertAt(method.span.from, 'implicit ')],
      },
    ]
  })
}
