import { scalaVersions, type ScalaVersion } from '../../typechecker/snippet'
import { quoted, type Findings, type Where } from '../problems'
import { parseVersions } from './versions'

/** A line such as `//| fails (2.13): type mismatch`. */
export interface Directive {
  at: Where
  key: string
  /** Of a choice: `//| choice ID: TEXT`. */
  id?: string
  versions: readonly ScalaVersion[]
  value: string
}

const bareKeys = ['compiles', 'holds', 'no-warnings', 'values']
const verdictKeys = ['compiles', 'fails']
const outcomeKeys = [...verdictKeys, 'warns', 'prints', 'throws', 'holds', 'misses', 'passes']

export function isDirective(line: string): boolean {
  return line.startsWith('//|')
}

export function parseDirective(line: string, at: Where, findings: Findings): Directive[] {
  const [, key, id, only, value = ''] =
    /^\/\/\|\s*([a-z-]+)(?:\s+([^\s:(]+))?\s*(?:\(([^)]*)\)\s*)?(?::[ \t]?(.*))?$/s.exec(
      line.trimEnd(),
    ) ?? []
  if (!key || (id !== undefined && key !== 'choice')) {
    findings.report(at, 'Write a directive as `//| key`, `//| key: value` or `//| key (3): value`.')
    return []
  }
  if (bareKeys.includes(key) && value) findings.report(at, `\`${key}\` takes no value.`)
  if (!bareKeys.includes(key) && key !== 'prints' && !value.replaceAll('...', '').trim())
    findings.report(at, `\`${key}\` needs a value after a colon.`)
  const versions = only === undefined ? scalaVersions : parseVersions(only, at, findings)
  return [{ at, key, id, versions, value }]
}

/** The directives of one piece of code, as they apply on one version. */
export class Directives {
  private readonly chosen: Directive[]

  constructor(
    private readonly written: readonly Directive[],
    scala: ScalaVersion,
    private readonly findings: Findings,
  ) {
    const fitting = written.filter(({ versions }) => versions.includes(scala))
    const fewest = new Map<string, number>()
    for (const { key, versions } of fitting)
      fewest.set(key, Math.min(versions.length, fewest.get(key) ?? Infinity))
    this.chosen = fitting.filter(({ key, versions }) =>
      rivalsOf(key).every((rival) => versions.length <= (fewest.get(rival) ?? Infinity)),
    )
  }

  /** `what` names the thing that they describe: "An example". */
  allowOnly(what: string, keys: readonly string[]): this {
    for (const { at, key } of this.written)
      if (!keys.includes(key))
        this.findings.report(at, `${what} has no directive \`${key}\`. It takes ${quoted(keys)}.`)
    return this
  }

  has(key: string): boolean {
    return this.all(key).length > 0
  }

  all(key: string): Directive[] {
    return this.chosen.filter((directive) => directive.key === key)
  }

  values(key: string): string[] {
    return this.all(key).map(({ value }) => value.trim())
  }

  one(key: string): string | undefined {
    const [first, second] = this.all(key)
    if (second) this.findings.report(second.at, `\`${key}\` may be given only once.`)
    return first?.value.trim()
  }

  /** Each line of a text is a directive of its own. */
  text(key: string): string | undefined {
    const lines = this.all(key).map(({ value }) => value)
    return lines.length > 0 ? lines.join('\n') : undefined
  }

  list(key: string): string[] {
    return this.values(key).flatMap(splitList)
  }

  /** A list whose items must be among `known`. */
  among<T extends string>(key: string, known: readonly T[]): T[] {
    return this.all(key).flatMap(({ at, value }) =>
      splitList(value).flatMap((item) => {
        const found = known.filter((name) => name === item)
        if (found.length === 0)
          this.findings.report(at, `\`${key}\` takes ${quoted(known)}, and not \`${item}\`.`)
        return found
      }),
    )
  }

  versions(key: string): ScalaVersion[] {
    return this.all(key).flatMap(({ at, value }) => parseVersions(value, at, this.findings))
  }
}

/**
 * Items are separated by spaces. A comma alone is not enough, since compiler flags contain commas.
 */
export function splitList(value: string): string[] {
  return value.split(/,?\s+/).filter(Boolean)
}

/**
 * The keys whose directives override this one when they name fewer versions: the same key, and any
 * outcome that contradicts it.
 */
function rivalsOf(key: string): string[] {
  if (verdictKeys.includes(key)) return outcomeKeys
  return outcomeKeys.includes(key) ? [key, ...verdictKeys] : [key]
}
