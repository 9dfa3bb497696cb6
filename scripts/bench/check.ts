import { scalaVersions, type ScalaVersion, type Snippet } from '../../main/typechecker/snippet'
import { plainScalac, startBareCompiler } from './rivals'
import { compilerColumns, compiles, edited, lineCount, longestExamples, spread } from './subjects'
import type { Part } from './table'
import { inTurn, median, percentile, timed } from './timing'
import { comparedRows, onBoth, versions, withBothTutors, type Both, type Side } from './versions'

const warmUpRounds = 4
const rounds = 5
const scalacRuns = 3

const mistake = 'val wrong: Option[Int] = List("one").map(_.length)'

interface Times {
  plain: Both<number>[]
  faulty: Both<number>[]
  /** The same code in an object, with a package clause above it and without. */
  inPackage: number[]
  inObject: number[]
  bare: number[]
  scalac: number[]
}

const noTimes = (): Times => ({
  plain: [],
  faulty: [],
  inPackage: [],
  inObject: [],
  bare: [],
  scalac: [],
})

export const part: Part = {
  title: 'A warm check',
  async measure() {
    const all = await inTurn(scalaVersions, timesOn)
    const each = (figure: (times: Times, tutor: number[]) => number): number[] =>
      all.map((times) =>
        figure(
          times,
          times.plain.map(({ own }) => own),
        ),
      )
    const lines = scalaVersions.flatMap((scala) =>
      longestExamples(scala).map(({ code }) => lineCount(code)),
    )
    return {
      columns: compilerColumns,
      rows: [
        ...comparedRows(
          { measure: 'A check, median', unit: 'ms', atMost: 1.2 },
          all.map(({ plain }) => plain),
        ),
        ...comparedRows(
          { measure: 'With a type error added', unit: 'ms', atMost: 1.2 },
          all.map(({ faulty }) => faulty),
        ),
        {
          measure: 'A check, 95th percentile',
          unit: 'ms',
          values: each((_, tutor) => percentile(tutor, 0.95)),
        },
        {
          measure: 'With a package clause, against the same code without',
          unit: '×',
          values: each(({ inPackage, inObject }) => median(inPackage) / median(inObject)),
          atMost: 1.5,
        },
        {
          measure: 'A check, against the bare compiler',
          unit: '×',
          values: each(({ bare }, tutor) => median(tutor) / median(bare)),
          atMost: 1.5,
        },
        {
          measure: 'Plain `scalac`, against a check',
          unit: '×',
          values: each(({ scalac }, tutor) => median(scalac) / median(tutor)),
          atLeast: 40,
        },
      ],
      note: `The examples have ${median(lines)} lines at the median.`,
    }
  },
}

async function timesOn(scala: ScalaVersion): Promise<Times> {
  const examples = longestExamples(scala)
  const verdicts = new Map<string, boolean>()
  /** All who compile `code`, in whatever wrapping, must agree about it. */
  function time(code: string, compile: () => boolean | Promise<boolean>): Promise<number> {
    return timed(async () => {
      const verdict = await compile()
      if (verdict !== (verdicts.get(code) ?? verdict))
        throw new Error(`On Scala ${scala}, the compilers that are timed disagree about:\n${code}`)
      verdicts.set(code, verdict)
    })
  }

  let times = noTimes()
  const bare = await startBareCompiler(scala)
  await withBothTutors(async (apis) => {
    const check = (side: Side, snippet: Snippet): Promise<number> =>
      time(snippet.code, () => versions[side].checkEdited(apis[side], snippet))
    for (let round = 0; round < warmUpRounds + rounds; round++) {
      if (round === warmUpRounds) times = noTimes()
      for (const snippet of examples) {
        const faulty = { ...snippet, code: `${snippet.code.trimEnd()}\n${mistake}` }
        times.plain.push(await onBoth(round, (side) => check(side, snippet)))
        times.faulty.push(await onBoth(round, (side) => check(side, faulty)))
        times.bare.push(await time(snippet.code, () => bare.compile(edited(snippet.code))))
      }
    }
    // These come last, or this checkout's compiler would be warmer than the baseline's.
    for (let round = 0; round < rounds; round++)
      for (const { code } of examples) {
        const checkAfter = (opening: string): Promise<number> =>
          time(code, () =>
            compiles(apis.own, { scala, code: `${opening}object Example {\n${edited(code)}}` }),
          )
        times.inPackage.push(await checkAfter('package example\n'))
        times.inObject.push(await checkAfter(''))
      }
  }).finally(() => bare.close())
  for (const { code } of spread(examples, scalacRuns))
    times.scalac.push(await time(code, () => plainScalac(scala, edited(code))))
  return times
}
