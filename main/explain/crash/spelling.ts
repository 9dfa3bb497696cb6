import { keywords, tokenize } from '../../shared/lexer'
import { uncapitalised } from '../sentences'
import type { Classes } from './classes'
import {
  isClass,
  isDifference,
  isFunction,
  isTuple,
  onSide,
  simpleName,
  type Side,
  type Term,
} from './terms'

/** The types that need no import on any compiler. */
const alwaysVisible =
  /^(?:scala|java\.lang)\.\w+$|^scala\.(?:collection\.immutable\.(?:List|Vector|Map|Set|LazyList)|collection\.(?:Iterable|Iterator)|util\.(?:Either|Left|Right)|math\.(?:Ordering|Ordered|Numeric|BigInt|BigDecimal))$/

/** Writes types and new names for lines that are added to the learner's code. */
export class Spelling {
  private readonly taken: Set<string>
  /** What the imports at the top level name, with one entry for each selector. */
  private readonly imports: string[]

  constructor(
    code: string,
    readonly scala: string,
    private readonly classes: Classes,
  ) {
    const written = Array.from(tokenize(code)).filter(({ kind }) => kind.endsWith('name'))
    this.taken = new Set([
      ...keywords,
      ...written.map(({ text }) => text.replace(/[`$]/g, '')),
      ...classes.all.filter(({ isStandard }) => !isStandard).map(({ type }) => simpleName(type)),
    ])
    this.imports = Array.from(
      code.matchAll(/^import +([\w.]+)\.(?:\{(.*)\}|([\w*]+)) *$/gm),
    ).flatMap(([, owner, several, one]) =>
      (several ?? one ?? '').split(',').map((name) => `${owner}.${name.trim()}`),
    )
  }

  isFree(name: string): boolean {
    return !this.taken.has(name)
  }

  /** `wanted`, with a number after it if the learner's code has that name. */
  newName(wanted: string): string {
    let name = wanted
    for (let number = 2; this.taken.has(name); number++) name = `${wanted}${number}`
    return name
  }

  /** A new name for a value, such as `catBox` for the types `Cat` and `Box`. */
  valueName(...types: Term[]): string {
    const name = uncapitalised(types.map(simpleName).join(''))
    return this.newName(/^\p{Ll}[\p{L}\p{N}]*$/u.test(name) ? name : 'value')
  }

  type(term: Term, side: Side): string {
    if (isDifference(term)) return this.type(onSide(term, side), side)
    if (term.choice && term.choice.implementer !== side)
      return this.type(
        { ...term.choice.type, ...(term.arguments[0] && { arguments: term.arguments }) },
        side,
      )
    const parts = term.arguments.map((part) => this.type(part, side))
    const operands = parts.map((part) => (/^\(|=>|[|&]| with /.test(part) ? `(${part})` : part))
    if (term.form === 'wildcard') return term.name + this.bounds(term.arguments, side)
    if (term.form === 'union' || term.form === 'intersection')
      return operands.join(` ${term.name} `)
    if (term.arguments.every(({ form }) => form !== 'wildcard') && parts.length > 0) {
      if (isTuple(term)) return `(${parts.join(', ')})`
      const inputs = parts.length === 2 ? operands[0] : `(${parts.slice(0, -1).join(', ')})`
      if (isFunction(term)) return `${inputs} => ${parts.at(-1)}`
    }
    const name = term.form === 'class' ? this.path(term.name) : term.name
    return parts.length > 0 ? `${name}[${parts.join(', ')}]` : name
  }

  /** Such as ` <: Animal`, for a lower bound and an upper one. */
  bounds([lower, upper]: Term[], side: Side): string {
    const hasLower = lower && !isClass(lower, 'scala.Nothing')
    const hasUpper = upper && !isClass(upper, 'scala.Any')
    return (
      (hasLower ? ` >: ${this.type(lower, side)}` : '') +
      (hasUpper ? ` <: ${this.type(upper, side)}` : '')
    )
  }

  /** Shortens a full name as far as the snippet's imports and its own names allow. */
  path(path: string): string {
    const names = path.split('.')
    const last = names.at(-1) ?? path
    const isHidden = this.classes.all.some(({ type }) => type.name === last)
    if (names.length === 1 || isHidden) return path
    if (this.isImported(path)) return last
    if (this.isImported(names.slice(0, -1).join('.'))) return names.slice(-2).join('.')
    const seq = this.scala.startsWith('2.12') ? 'collection.Seq' : 'collection.immutable.Seq'
    const hasNamesake = this.imports.some(
      (each) => each.endsWith(`.${last}`) || /(?:mutable|java\.util)\.[_*]$/.test(each),
    )
    const isVisible = alwaysVisible.test(path) || path === `scala.${seq}`
    return isVisible && (!hasNamesake || names.length === 2 || path.startsWith('java.lang.'))
      ? last
      : path
  }

  private isImported(path: string): boolean {
    const owner = path.replace(/\.[^.]*$/, '')
    return [path, `${owner}._`, `${owner}.*`].some(
      (each) => this.imports.includes(each) || this.imports.includes(each.replace(/^scala\./, '')),
    )
  }
}

/** A member's or a parameter's name, as code writes it. */
export function identifier(name: string): string {
  const isPlain = /^(?:[\p{L}_$][\p{L}\p{N}_$]*(?:(?<=_)[^\s\w]+)?|[^\s\w]+)$/u.test(name)
  return isPlain && !keywords.has(name) ? name : `\`${name}\``
}

/** Writes `name: type`. After an operator character, the colon needs a space before it. */
export function typed(name: string, type: string): string {
  return `${name}${/[\p{L}\p{N}`)\]]$/u.test(name) ? '' : ' '}: ${type}`
}

export function indented(statements: string[], margin = '  '): string {
  return statements.join('\n').replace(/^(?=.)/gm, margin)
}

export const block = (statements: string[]): string => `{\n${indented(statements)}\n}`

/** The statements as one expression. */
export function sequence(statements: string[]): string {
  const [only] = statements
  return only !== undefined && statements.length === 1 ? only : block(statements)
}
