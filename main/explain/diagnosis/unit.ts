// Why an expression has type `Unit`, followed back through the definitions that it names.
import type { Expression } from '../../typechecker/facts/problems'
import type { Origin } from '../explanation'
import { quote } from '../sentences'
import { SourceText } from '../source-text'

interface Reason {
  cause: string
  /** A whole clause. */
  reason: string
  origin?: Origin
}

export function whyUnit(value: Expression, code: string): Reason | undefined {
  const { name, definition, source } = value
  const it = quote(name ?? '')
  if (name === 'foreach' && !value.isFor)
    return {
      cause: 'foreach-gives-unit',
      reason: '`foreach` throws the results of its function away, and gives only `Unit`',
    }
  if (!definition?.span) return undefined
  const text = new SourceText(code)
  if (definition.sort === 'def' && text.after(text.headingEnd(definition.span))?.text === '{')
    return {
      cause: 'method-without-equals',
      reason: `${it} has no \`=\` before its body, so it returns \`Unit\``,
      origin: { span: definition.span, why: 'Without `=`, this gives `Unit`.' },
    }
  if (definition.typeSpan || !source) return undefined
  const origin = { span: source.span, why: 'This gives `Unit`.' }
  const comesFrom = (cause: string, what: string): Reason => ({
    cause,
    reason: `${it} is only \`Unit\`, because its value comes from ${what}`,
    origin,
  })
  if (source.isFor) return comesFrom('for-without-yield', 'a `for` without `yield`')
  if (source.name === 'foreach')
    return comesFrom(
      'foreach-gives-unit',
      '`foreach`, which throws the results of its function away',
    )
  if (source.form === 'loop') return comesFrom('loop-gives-unit', 'a `while` loop')
  if (source.form === 'assignment') return comesFrom('assignment-gives-unit', 'an assignment')
  if (source.lastDefinition)
    return comesFrom('block-without-result', 'a block that ends with a definition')
  return source.form === 'call' && source.name
    ? comesFrom('unit-result', `${quote(source.name)}, which returns \`Unit\``)
    : undefined
}
