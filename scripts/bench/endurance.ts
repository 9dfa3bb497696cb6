import { scalaVersions } from '../../main/typechecker/snippet'
import { withApp, type App } from './app'
import {
  checkEdited,
  lineCount,
  longestExamples,
  scratchFolder,
  toolchain,
  withTutor,
} from './subjects'
import type { Part, Row } from './table'
import { inTurn, median } from './timing'
import { Typist } from './typist'

const early = 200
const late = 5000
/** The line that is typed into starts anew after so many edits, so that the text does not grow. */
const editsPerLine = 50
/** Each figure is taken over so many edits that follow its mark. */
const sampled = 100

interface State {
  /** By compiler, in the order in which the page shows them. */
  times: number[]
  memory: number
}

export const part: Part = {
  title: 'After 5,000 edits',
  async measure() {
    const code = await acceptedByAll()
    const [before, after] = await withApp(scratchFolder(), async (app) => {
      await app.page.getByRole('link', { name: 'Playground' }).first().click()
      await app.page.getByRole('button', { name: 'All three' }).click()
      const typist = new Typist(app.page.locator('.workbench'))
      await edit(app, typist, code, early)
      const first = await edit(app, typist, code, sampled)
      for (let done = early + sampled; done < late; done += sampled) {
        const { times, memory } = await edit(app, typist, code, sampled)
        const figures = `${Math.round(Math.max(...times))} ms, ${Math.round(memory)} MB`
        console.error(`(${done + sampled} edits: ${figures})`)
      }
      return [first, await edit(app, typist, code, sampled)] as const
    })
    if (after.times.length !== scalaVersions.length) throw new Error('A compiler was left out.')
    const slowest = ({ times }: State): number => Math.max(...times)
    const rows: Row[] = [
      {
        measure: 'Memory of all processes, after 200 edits',
        unit: 'MB',
        values: [before.memory],
        atMost: 1000,
      },
      { measure: 'The same, after 5,000', unit: 'MB', values: [after.memory], atMost: 1000 },
      {
        measure: 'Growth of memory',
        unit: '×',
        values: [after.memory / before.memory],
        atMost: 1.2,
      },
      {
        measure: 'Keystroke to the last answer, after 200 edits',
        unit: 'ms',
        values: [slowest(before)],
      },
      ...scalaVersions.map((version, column): Row => ({
        measure: `Growth of the time to the answer of ${toolchain.compilers[version].version}`,
        unit: '×',
        values: [(after.times[column] ?? NaN) / (before.times[column] ?? NaN)],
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

/** Waits for every answer to every edit. */
async function edit(app: App, typist: Typist, code: string, count: number): Promise<State> {
  const times: number[][] = []
  const memory: number[] = []
  for (let done = 0; done < count; done += editsPerLine) {
    await typist.write(code)
    for (let key = 1; key < editsPerLine; key++) times.push(await typist.type(1))
    memory.push(app.memory())
  }
  return {
    times: (times[0] ?? []).map((_, column) => median(times.map((each) => each[column] ?? NaN))),
    memory: Math.max(...memory),
  }
}
