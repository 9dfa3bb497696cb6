// Infix, prefix and postfix calls, and what an assignment stands for.
import type { SugarOf } from '../../typechecker/facts/desugaring'
import type { Span } from '../../typechecker/snippet'
import { asReceiver, block, brief, freshNamesFor, isPlain } from './layout'
import type { Part, Rewrite } from './rewrite'
import type { MaskedSource } from './source'

const arithmetic = /^(?:[-+*/%<>]|[<>=!]=|&&|\|\||->)$/
const assignmentOperator = /^(?![<>!]=$|=)[^\p{L}\p{N}`]+=$/u

export function infixRewrite(
  source: MaskedSource,
  { span, operator }: SugarOf<'infix'>,
  assignments: SugarOf<'assignment'>[],
): Rewrite | undefined {
  const name = source.text(operator)
  const left = source.between(span.from, operator.from)
  const right = source.between(operator.to, span.to)
  if (assignmentOperator.test(name)) {
    const assignment = assignments.find(
      (each) => each.span.to === span.to && each.span.from <= operator.from,
    )
    // Only the typer knows whether there is a method of this name.
    if (!assignment) return undefined
    if (assignment.through !== 'method') {
      return reassignment(source, span, { name, left, right, through: assignment.through })
    }
  }
  if (name.endsWith(':')) return rightAssociative(source, span, { operator, left, right })
  return {
    span: source.withSpareParentheses(span),
    layer: 'call',
    weight: arithmetic.test(name) ? 'arithmetic' : 'routine',
    write: (part) =>
      `${receiver(source, left, part)}.${part(operator)}${argumentList(source, right, part)}`,
    why: `\`${name}\` is a method of the value on its left, called without the dot and the parentheses.`,
  }
}

function rightAssociative(
  source: MaskedSource,
  span: Span,
  { operator, left, right }: Record<'operator' | 'left' | 'right', Span>,
): Rewrite {
  const name = source.text(operator)
  const mayAct = (side: Span): boolean => /\b\p{Ll}\w*\s*[({]|^\{/u.test(source.maskedText(side))
  const held = freshNamesFor(source.text(span))('left')
  return {
    span,
    layer: 'call',
    weight: 'routine',
    write: (part) => {
      const callee = `${receiver(source, right, part)}.${part(operator)}`
      const argument = part(source.ungrouped(left))
      // The left side is still evaluated first, unless it is passed by name.
      return mayAct(left) && mayAct(right) && !argument.startsWith('/* by name */')
        ? block([`val ${held} = ${argument}`, `${callee}(${held})`])
        : `${callee}(${argument})`
    },
    why: `\`${name}\` ends in a colon, so it is called on the value on its right.`,
  }
}

function reassignment(
  source: MaskedSource,
  span: Span,
  { name, left, right, through }: { name: string; left: Span; right: Span; through: string },
): Rewrite {
  const operator = name.slice(0, -1)
  const indices = through === 'update' ? source.lastParentheses(left) : undefined
  const target = indices ? source.between(left.from, indices.from) : left
  const inner = indices && source.inside(indices, '(')
  const mayRepeat = [target, ...(inner ? source.commaSeparated(inner) : [])].every((each) =>
    isPlain(source.maskedText(each)),
  )
  const spelled = (part: Part): string => {
    const subject = source.text(target)
    // Between its operands, an operator that ends in a colon would belong to the right one.
    const operation = operator.endsWith(':')
      ? `.${operator}(${part(right)})`
      : ` ${operator} ${asReceiver(part(right))}`
    if (!inner) {
      const value = subject + operation
      return through === 'setter' ? `${subject}_=(${value})` : `${subject} = ${value}`
    }
    const index = source.text(inner)
    return `${subject}.update(${index}, ${subject}.apply(${index})${operation})`
  }
  const reason = `\`${brief(source.text(left))}\` has no method \`${name}\`, so the compiler calls \`${operator}\` and assigns the result`
  return {
    span,
    layer: 'call',
    weight: 'notable',
    // Written twice, the left side would be evaluated twice.
    write: mayRepeat ? spelled : (part) => part(span),
    claim: spelled((part) => brief(source.text(part))),
    why: mayRepeat
      ? `${reason}.`
      : `${reason}, but evaluates the parts of the left side only once.`,
  }
}

export function unaryRewrite(
  source: MaskedSource,
  { kind, span, operator }: SugarOf<'prefix' | 'postfix'>,
): Rewrite {
  const name = source.text(operator)
  if (kind === 'postfix') {
    return {
      span,
      layer: 'call',
      weight: 'routine',
      write: (part) =>
        `${receiver(source, source.between(span.from, operator.from), part)}.${part(operator)}`,
      why: `\`${name}\` is a method of the value before it, called without the dot.`,
    }
  }
  return {
    span,
    layer: 'call',
    weight: 'arithmetic',
    write: (part) =>
      `${receiver(source, source.between(operator.to, span.to), part)}.unary_${name}`,
    why: `\`${name}\` before a value calls its method \`unary_${name}\`.`,
  }
}

/** `a(i) = v` and `a.x = v`. */
export function assignmentRewrite(
  source: MaskedSource,
  { span, through }: SugarOf<'assignment'>,
): Rewrite | undefined {
  const [equals] = source.outerOffsets(span, '=')
  const isAlone =
    equals && /^[\s\p{L}\p{N})]=[^=>]/u.test(source.masked.slice(equals - 1, equals + 2))
  if (!isAlone || (through !== 'setter' && through !== 'update')) return undefined
  const left = source.between(span.from, equals)
  const value = source.between(equals + 1, span.to)
  if (through === 'setter') {
    return {
      span,
      layer: 'call',
      weight: 'notable',
      write: (part) => `${part(left)}_=(${part(value)})`,
      why: `\`${brief(source.text(left))}\` is a method that has a setter, so assigning to it calls the setter.`,
    }
  }
  const parentheses = source.lastParentheses(left)
  const indices = parentheses && source.inside(parentheses, '(')
  if (!parentheses || !indices) return undefined
  const target = source.between(span.from, parentheses.from)
  return {
    span,
    layer: 'call',
    weight: 'notable',
    write: (part) => {
      const given = [...source.commaSeparated(indices), value].map(part)
      return `${part(target)}.update(${given.join(', ')})`
    },
    why: `Assigning to \`${brief(source.text(left))}\` calls \`update\`, with the new value as the last argument.`,
  }
}

function receiver(source: MaskedSource, span: Span, part: Part): string {
  const code = part(source.ungrouped(span))
  return code === '…' ? code : asReceiver(code)
}

function argumentList(source: MaskedSource, span: Span, part: Part): string {
  const code = part(span)
  if (source.inside(span, '(') && code.startsWith('(')) return code
  return source.inside(span, '{') && code.startsWith('{') ? ` ${code}` : `(${code})`
}
