// What every command is built from. A command is a file in commands/, listed in program.ts.
import { InvalidArgumentError, Option, type Command } from 'commander'
import type { Services } from '../api/services'
import type { Api } from '../api/types'
import { scalaVersions } from '../typechecker/snippet'
import { printable } from './text'

export interface Cli {
  api: Api
  /** Each is opened on first use, and closed when the command ends. */
  services: Services
  /** Aborts on Ctrl-C, on a request to end, and when nobody reads the output any more. */
  signal: AbortSignal
}

/** Its action throws if it cannot do its job: the message is printed, and the status is 2. */
export type CommandFactory = (cli: Cli) => Command

export interface JsonFlag {
  json?: boolean
}

export function jsonOption(): Option {
  return new Option('--json', 'print one JSON object a line')
}

export function scalaOption(description = 'the compiler to use'): Option {
  return new Option('--scala <version>', description).choices(scalaVersions)
}

/** Collects the values of an option that may be repeated. */
export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value]
}

/** Returns a parser for an option whose value is a whole number in this range. */
export function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text)
    throw new InvalidArgumentError(`It must be a whole number from ${least} to ${most}.`)
  }
}

/** Prints one result, as JSON or for a person. Either way no control character gets out. */
export function printResult({ json }: JsonFlag, result: object, describe: () => string): void {
  process.stdout.write(`${json ? jsonLine(result) : printable(describe())}\n`)
}

/** Progress and notices, on standard error. */
export function printNotice(message: string): void {
  process.stderr.write(`${printable(message)}\n`)
}

const exitStatuses = { good: 0, failed: 1, unable: 2 }
export type Status = keyof typeof exitStatuses

/** The command ends with the worst status that was noted. */
export function noteStatus(status: Status): void {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), exitStatuses[status])
}

/** JSON allows raw characters that a terminal obeys, or that some readers take as a line's end. */
function jsonLine(result: object): string {
  return JSON.stringify(result).replace(
    /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}
