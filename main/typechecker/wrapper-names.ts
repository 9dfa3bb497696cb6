import { randomBytes } from 'node:crypto'

export function newPackageName(): string {
  return `tutorsheet${randomBytes(5).toString('hex')}`
}

export function wrapperName(index: number): string {
  return `TutorSheet${index}`
}

const ownPackage = String.raw`tutorsheet[0-9a-f]{10}`
/** In a file with a package clause, Scala 3's object for top-level values keeps its real name. */
const holder = String.raw`(?:TutorSheet\d+|Snippet\$package)`
const wrapper = String.raw`(?:${ownPackage}[.$/]${holder}|TutorSheet\d+|(?<![\w.])Snippet\$package)(?:[./]${holder})?`
const rewrites: [RegExp, string][] = [
  [
    new RegExp(
      String.raw`(?:module class|package object|object|class|package) (?:${wrapper}\$?|${ownPackage})(?![\w$]|\.\w)`,
      'g',
    ),
    'the snippet',
  ],
  [new RegExp(String.raw`${wrapper}(?:\$?\.this)?\.type\b`, 'g'), 'this.type'],
  [new RegExp(String.raw`${wrapper}(?:\$?\.this\.|\$?\.(?=\S)|\$(?=[\w$])|#)`, 'g'), ''],
  [new RegExp(String.raw`${wrapper}(?:\$?\.this\b|\$)?`, 'g'), 'this'],
  [new RegExp(String.raw`${ownPackage}(?:\.this)?[./]?`, 'g'), ''],
]

/** Makes a message, a type or a line of output read as if the snippet had no wrapper. */
export function withoutWrapperNames(text: string): string {
  if (!/tutorsheet|\$package/i.test(text)) return text
  return rewrites.reduce((result, [pattern, plain]) => result.replace(pattern, plain), text)
}

/** The same for every string in JSON data. */
export function deeplyWithoutWrapperNames(data: unknown): unknown {
  if (typeof data === 'string') return withoutWrapperNames(data)
  if (Array.isArray(data)) return data.map(deeplyWithoutWrapperNames)
  if (typeof data !== 'object' || data === null) return data
  return Object.fromEntries(
    Object.entries(data).map(([key, value]) => [key, deeplyWithoutWrapperNames(value)]),
  )
}
