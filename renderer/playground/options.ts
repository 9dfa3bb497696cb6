import type { ScalaVersion } from '../../main/api/types'

/** Each is offered to the compilers that have it. */
export const commonOptions: Record<string, { does: string; scala: ScalaVersion[] }> = {
  '-Xlint': { does: 'More warnings', scala: ['2.12', '2.13'] },
  '-Wall': { does: 'More warnings', scala: ['3'] },
  '-Werror': { does: 'Warnings are errors', scala: ['2.12', '2.13', '3'] },
  '-Wunused:imports': { does: 'Warns of unused imports', scala: ['2.13', '3'] },
  '-Wvalue-discard': { does: 'Warns of a discarded value', scala: ['2.13', '3'] },
  '-Xsource:3': { does: 'Prepares for Scala 3', scala: ['2.12', '2.13'] },
  '-Ypartial-unification': { does: 'Infers more type constructors', scala: ['2.12'] },
  '-language:implicitConversions': { does: 'Allows conversions', scala: ['2.12', '2.13', '3'] },
  '-language:strictEquality': { does: '== needs a CanEqual', scala: ['3'] },
  '-source:future': { does: 'The rules of later releases', scala: ['3'] },
  '-Yexplicit-nulls': { does: 'null is not a String', scala: ['3'] },
  '-Xkind-projector': { does: 'Allows Either[E, *]', scala: ['3'] },
}

/** Takes options as a command line or a build file has them: `-a -b`, or `"-a", "-b"`. */
export function splitOptions(typed: string): string[] {
  const words = typed.matchAll(/"([^"]*)",?|\S+/g)
  return Array.from(words, ([word, quoted]) => quoted ?? word.replace(/,$/, '')).filter(Boolean)
}
