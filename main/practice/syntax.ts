// Code as each version of Scala writes it.
import type { ScalaVersion } from '../typechecker/snippet'

export const indented = (code: string): string => code.replace(/^(?=.)/gm, '  ')

/** The blocks that are not empty, with a blank line between them. */
export function program(...blocks: string[]): string {
  const filled = blocks.map((each) => each.trimEnd()).filter((each) => each !== '')
  return `${filled.join('\n\n')}\n`
}

/** A class, a trait or an object. */
export function template(scala: ScalaVersion, header: string, members: string[]): string {
  if (members.length === 0) return header
  return block(scala, scala === '3' ? `${header}:` : header, members)
}

/** What follows `=` or `match`. */
export function block(scala: ScalaVersion, start: string, lines: string[]): string {
  const body = indented(lines.join('\n'))
  return scala === '3' ? `${start}\n${body}` : `${start} {\n${body}\n}`
}

export function instance(scala: ScalaVersion, type: string, argument = ''): string {
  if (scala === '3') return `${type}(${argument})`
  return argument ? `new ${type}(${argument})` : `new ${type}`
}

export function ifElse(scala: ScalaVersion, test: string, yes: string, no: string): string {
  return scala === '3' ? `if ${test} then ${yes} else ${no}` : `if (${test}) ${yes} else ${no}`
}

export const wildcard = (scala: ScalaVersion): string => (scala === '3' ? '?' : '_')

export const restPattern = (scala: ScalaVersion): string => (scala === '3' ? 'rest*' : 'rest @ _*')

/** A function type within another stands in parentheses, also where Scala needs none. */
export function functionType(parameter: string, result: string): string {
  const isFunction = (type: string): boolean => type.replace(/\[.*\]/, '').includes('=>')
  return [parameter, result].map((type) => (isFunction(type) ? `(${type})` : type)).join(' => ')
}
