import type { Edit } from '../../../shared/edits'
import { keywords } from '../../../shared/lexer'
import type { Span } from '../../../shared/spans'
import type { Token } from './tokens'

/** A form of another language, or of the other Scala. */
export interface Habit {
  cause: string
  words: string
  /** The tokens that show it. No other habit starts inside them. */
  span: Span
  /** The code that the compiler misreads because of it. Default: the lines of `span`. */
  reach?: Span
  /** The same in this Scala, where the tokens settle that. Not yet compiled. */
  edits?: Edit[]
  /** The name that it was meant to define. */
  defines?: string
  /** The compiler may only warn of it. */
  isTolerated?: true
}

/** What the compiler has confirmed about the tokens. */
export interface Reading {
  isScala3: boolean
  textOf(first: Span, last?: Span): string
  /** The compiler says that this name or operator does not exist. */
  rejects(token: Token): boolean
  /** The compiler says that one of these types has no member of this name. */
  lacksOn(token: Token, ...types: string[]): boolean
  /** An error or a warning of this kind starts at the token. */
  hasMessageAt(token: Token, kind: string): boolean
  /** An error, of one of these kinds if any are given, starts or ends in this code. */
  failsIn(span: Span, ...kinds: string[]): boolean
  /** A syntax error starts in this code, or at the token after it. */
  cannotParse(first: Span, last: Token): boolean
  /** The code has a `val`, a `var` or a parameter of this name. */
  hasValue(name: string): boolean
  /** The code has a `var` of this name. */
  isVariable(name: string): boolean
  /** The code has a `def` of this name, in scope or not. */
  definesMethod(name: string): boolean
  /** The code has this word. */
  mentions(word: string): boolean
  /** The code gives a new value to this name after the place where the token stands. */
  assignsLater(name: Token): boolean
}

/** Is tried at each token, and gives nothing unless the tokens from there on leave no doubt. */
export type Recogniser = (token: Token, reading: Reading) => Habit | undefined

export const putAfter = ({ to }: Span, insert: string): Edit => ({ from: to, to, insert })

/** Removes a word together with the space after it. */
export const drop = ({ from, to, next }: Token): Edit => ({
  from,
  to: next?.from ?? to,
  insert: '',
})

/** `given`, `enum`, `export` and `then` are ordinary names in Scala 2, but rare ones. */
export const isName = (token: Token | undefined): token is Token & { kind: 'name' } =>
  token?.kind === 'name' && !keywords.has(token.text)

export const isLiteral = (token: Token | undefined): boolean =>
  token?.kind === 'number' || token?.kind === 'string' || token?.kind === 'character'

export const endsValue = (token: Token | undefined): boolean =>
  isLiteral(token) || token?.text === ')' || isName(token)
