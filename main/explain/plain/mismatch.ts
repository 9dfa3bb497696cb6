import { shortenTypeNames } from '../../shared/type-names'
import { parenthesised, splitOutside } from './types'

export interface Mismatch {
  found: string
  required: string
}

/** The two types of a type mismatch, without the notes that each compiler adds to them. */
export function readMismatch(message: string): Mismatch | undefined {
  const scala2 = /^(?:type mismatch|polymorphic expression cannot be [a-z ]+);\n found +: (.+)/
  const found = (scala2.exec(message) ?? /^Found: +(.+)/.exec(message))?.[1]
  const required = /^(?: required|Required): +(.+)/m.exec(message)?.[1]
  if (!found || !required) return undefined
  return { found: widened(tidy(found)), required: asWritten(tidy(required)) }
}

function tidy(type: string): string {
  const [alone = ''] = type.replace(/"(?:[^"\\]|\\.)*"/g, '"…"').split(' where type ')
  return shortenTypeNames(alone.replace(/ ?\((?:in [^()]+|some other)\)|[²³⁴⁵⁶⁷⁸⁹]/g, '').trim())
}

/** The compilers print the type of one value, `(n : Int)` or `Int(1)`, where `Int` is meant. */
function widened(type: string): string {
  const underlying = /^\S+ \(with underlying type (.+)\)$/.exec(type)?.[1]
  const constant = /^(\w+)\(.*\)$/.exec(type)?.[1]
  const wider = underlying ?? constant ?? singleton(type)?.[1]
  // Scala 2 lists a polymorphic expression's type parameters first, and `=>` marks a by-name one.
  return wider ? widened(wider) : type.replace(/^\[[^[\]]*\](?=\w)|^=> /, '')
}

function asWritten(type: string): string {
  const value = singleton(type)?.[0]
  if (value === undefined) return type
  return /^(?:[-\d"']|true$|false$)/.test(value) ? value : `${value}.type`
}

function singleton(type: string): string[] | undefined {
  const parts = splitOutside(parenthesised(type) ?? '', ' : ')
  return parts.length === 2 ? parts : undefined
}
