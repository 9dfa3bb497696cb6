// Times warm checks of the course's own examples, with and without explanations.
import os from 'node:os'
import { loadCourse } from '../main/course'
import { explain, explainedTopics } from '../main/explain'
import { createTypechecker } from '../main/typechecker'
import { scalaVersions, type Snippet } from '../main/typechecker/snippet'
import { loadToolchain } from '../main/typechecker/toolchain'
import { inProject } from './setup/project.mjs'

const rounds = 4
const course = loadCourse(inProject('lessons'))
const toolchain = loadToolchain(inProject('dist/toolchain.json'))
const typechecker = createTypechecker({ toolchain, cacheFolders: [] })
let edits = 0

/** The 25 longest that need no options, libraries or given code, and so suit any compiler. */
function examples(): string[] {
  return course
    .outline()
    .chapters.flatMap(({ lessons }) => lessons)
    .filter(({ scala }) => scala.includes('2.13'))
    .flatMap(({ id }) => course.edition(id, '2.13').samples.map(({ block }) => block.snippet))
    .filter(({ given, options, libraries }) =>
      [given, options, libraries].every((list) => !list?.length),
    )
    .map(({ code }) => code)
    .sort((one, other) => lineCount(other) - lineCount(one))
    .slice(0, 25)
}

function lineCount(code: string): number {
  return code.trimEnd().split('\n').length
}

async function time({ code, scala }: Snippet, explained: boolean): Promise<number> {
  const edited = `${code}\nval edit${++edits} = 0`
  const start = performance.now()
  const compilation = await typechecker.check(
    { code: edited, scala },
    { topics: explained ? explainedTopics : [] },
  )
  if (compilation.reason) throw new Error(compilation.reason)
  if (explained) explain(compilation, edited)
  return performance.now() - start
}

function percentile(values: number[], share: number): number {
  return Math.round([...values].sort((a, b) => a - b)[Math.ceil(values.length * share) - 1] ?? NaN)
}

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0)

const codes = examples()
console.log(`${os.availableParallelism()} cores of ${os.cpus()[0]?.model}`)
console.log(
  `${codes.length} examples, of ${percentile(codes.map(lineCount), 0.5)} lines at the median`,
)
const rows: Record<string, Record<string, number>> = {}
for (const scala of scalaVersions) {
  for (const code of [...codes, ...codes]) await time({ code, scala }, true)
  const plain: number[] = []
  const explained: number[] = []
  for (let round = 0; round < rounds; round++) {
    // The second of a pair finds the compiler warmer, so they take turns.
    const order = round % 2 === 0 ? [false, true] : [true, false]
    for (const code of codes)
      for (const explains of order)
        (explains ? explained : plain).push(await time({ code, scala }, explains))
  }
  rows[toolchain.compilers[scala].version] = {
    'plain, median ms': percentile(plain, 0.5),
    'explained, median ms': percentile(explained, 0.5),
    'explained, 95th ms': percentile(explained, 0.95),
    'added, % of total': Math.round((sum(explained) / sum(plain) - 1) * 100),
  }
}
await typechecker.close()
console.table(rows)
