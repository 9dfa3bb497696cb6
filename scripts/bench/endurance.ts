import { scalaVersions } from '../../main/typechecker/snippet'
import { homeAt, withApp } from './app'
import {
  checkEdited,
  editionsOn,
  lineCount,
  longestExamples,
  toolchain,
  withTutor,
} from './subjects'
import type { Part, Row } from './table'
import { inTurn, median, repeated } from './timing'
import { Typist } from './typist'

const early = 1000
const late = 5000
/** The line that is typed into starts anew after so many edits, so that the text does not grow. */
const editsPerLine = 50
/** Memory is sampled over so many edits around a mark. A compiler is renewed once in that time. */
const sampled = 200
/** A new app is timed over `timed` edits, after `warmUp` edits. */
const newApp = { warmUp: 200, timed: 100 }
/** Two apps that are compared take turns of so many edits. */
const editsPerTurn = 10

interface State {
  /** By edit, and then by compiler in the order in which the page shows them. */
  times: number[][]
  /** In MB, at the end of each line. */
  memory: number[]
}

type Edit = (count: number) => Promise<State>

export const part: Part = {
  title: 'After 5,000 edits',
  async measure() {
    const code = await acceptedByAll()
    const { before, after, slowing } = await withPlayground(code, async (edit) => {
      await edit(early - sampled / 2)
      const before = await edit(sampled)
      for (let done = early + sampled / 2; done < late - sampled / 2; done += sampled)
        console.error(
          `(${done + sampled} edits: ${Math.round(median((await edit(sampled)).memory))} MB)`,
        )
      // Memory is measured with one app running, since two would split the memory that they share.
      const after = await edit(sampled)
      const slowing = await withPlayground(code, (young) => slowingOf(edit, young))
      return { before, after, slowing }
    })
    if (slowing.length !== scalaVersions.length) throw new Error('A compiler was left out.')
    const [first, last] = [median(before.memory), median(after.memory)]
    const rows: Row[] = [
      { measure: 'Memory of all processes, at edit 1,000', unit: 'MB', values: [first] },
      { measure: 'The same, at edit 5,000', unit: 'MB', values: [last] },
      { measure: 'Growth of memory', unit: '×', values: [last / first], atMost: 1.03 },
      {
        measure: 'Keystroke to the last answer, at edit 5,000',
        unit: 'ms',
        values: [slowest(after)],
      },
      ...scalaVersions.map((version, column): Row => ({
        measure: `Growth of the time to the answer of ${toolchain.compilers[version].version}`,
        unit: '×',
        values: [slowing[column] ?? NaN],
        atMost: 1.2,
      })),
    ]
    const note = `The example has ${lineCount(code)} lines.`
    return { columns: ['All three compilers'], rows, note }
  },
}

/** One of the course's longer examples, which every compiler takes through all its phases. */
function acceptedByAll(): Promise<string> {
  return withTutor(async (api) => {
    const examples = longestExamples('2.13')
    for (const { code } of examples.slice(examples.length / 2)) {
      const verdicts = await inTurn(scalaVersions, (scala) => checkEdited(api, { code, scala }))
      if (verdicts.every(Boolean)) return code
    }
    throw new Error('No long example compiles on all three compilers.')
  })
}

/** Each edit waits for every answer. */
async function withPlayground<Result>(
  code: string,
  use: (edit: Edit) => Promise<Result>,
): Promise<Result> {
  const home = await homeAt({ lesson: editionsOn('3')[0]?.id ?? '', scala: '3' })
  return withApp(home, async (app) => {
    await app.page.getByRole('link', { name: 'Playground' }).first().click()
    await app.page.getByRole('button', { name: 'All three' }).click()
    const typist = new Typist(app.page.locator('.workbench'))
    let done = 0
    return use(async (count) => {
      const state: State = { times: [], memory: [] }
      for (let left = count; left > 0; left--) {
        if (done++ % editsPerLine === 0) await typist.write(code)
        else state.times.push(await typist.type(1))
        if (done % editsPerLine === 0) state.memory.push(app.memory())
      }
      return state
    })
  })
}

/** By compiler. The apps take turns, because a machine's own speed drifts by more than the target. */
async function slowingOf(old: Edit, young: Edit): Promise<number[]> {
  const turns = await repeated((newApp.warmUp + newApp.timed) / editsPerTurn, async () => ({
    old: await old(editsPerTurn),
    young: await young(editsPerTurn),
  }))
  const timesOf = (app: 'old' | 'young'): number[] =>
    medians(turns.slice(newApp.warmUp / editsPerTurn).flatMap((turn) => turn[app].times))
  const youngTimes = timesOf('young')
  return timesOf('old').map((time, column) => time / (youngTimes[column] ?? NaN))
}

function medians(times: number[][]): number[] {
  return (times[0] ?? []).map((_, column) => median(times.map((each) => each[column] ?? NaN)))
}

function slowest({ times }: State): number {
  return Math.max(...medians(times))
}
