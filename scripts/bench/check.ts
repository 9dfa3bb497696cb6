import { scalaVersions, type ScalaVersion } from '../../main/typechecker/snippet'
import { plainScalac, startBareCompiler } from './rivals'
import {
  checkEdited,
  compilerColumns,
  edited,
  lineCount,
  longestExamples,
  spread,
  withTutor,
} from './subjects'
import type { Part } from './table'
import { inTurn, median, percentile, timed } from './timing'

const warmUpRounds = 4
const rounds = 5
const scalacRuns = 3

type Times = Record<'tutor' | 'bare' | 'scalac', number[]>

export const part: Part = {
  title: 'A warm check',
  async measure() {
    const all = await inTurn(scalaVersions, timesOn)
    const each = (figure: (times: Times) => number): number[] => all.map(figure)
    const lines = scalaVersions.flatMap((scala) =>
      longestExamples(scala).map(({ code }) => lineCount(code)),
    )
    return {
      columns: compilerColumns,
      rows: [
        { measure: 'The tutor, median', unit: 'ms', values: each(({ tutor }) => median(tutor)) },
        {
          measure: 'The tutor, 95th percentile',
          unit: 'ms',
          values: each(({ tutor }) => percentile(tutor, 0.95)),
        },
        { measure: 'Bare compiler, median', unit: 'ms', values: each(({ bare }) => median(bare)) },
        {
          measure: 'Plain `scalac`, median',
          unit: 'ms',
          values: each(({ scalac }) => median(scalac)),
        },
        {
          measure: 'Faster than plain `scalac`',
          unit: '×',
          values: each(({ tutor, scalac }) => median(scalac) / median(tutor)),
          atLeast: 40,
        },
        {
          measure: 'Slower than the bare compiler',
          unit: '×',
          values: each(({ tutor, bare }) => median(tutor) / median(bare)),
          atMost: 1.5,
        },
      ],
      note: `The examples have ${median(lines)} lines at the median.`,
    }
  },
}

async function timesOn(scala: ScalaVersion): Promise<Times> {
  const examples = longestExamples(scala)
  const times: Times = { tutor: [], bare: [], scalac: [] }
  const verdicts = new Map<string, boolean>()
  async function time(
    who: keyof Times,
    code: string,
    compile: () => boolean | Promise<boolean>,
  ): Promise<void> {
    let compiles = false
    times[who].push(await timed(async () => (compiles = await compile())))
    if (compiles !== (verdicts.get(code) ?? compiles))
      throw new Error(`On Scala ${scala}, the compilers that are timed disagree about:\n${code}`)
    verdicts.set(code, compiles)
  }

  const bare = await startBareCompiler(scala)
  await withTutor(async (api) => {
    for (let round = -warmUpRounds; round < rounds; round++) {
      if (round === 0) Object.assign(times, { tutor: [], bare: [] })
      // They take turns, so that a change in the machine's speed reaches both.
      for (const snippet of examples) {
        await time('tutor', snippet.code, () => checkEdited(api, snippet))
        await time('bare', snippet.code, () => bare.compile(edited(snippet.code)))
      }
    }
  }).finally(() => bare.close())
  for (const { code } of spread(examples, scalacRuns))
    await time('scalac', code, () => plainScalac(scala, edited(code)))
  return times
}
