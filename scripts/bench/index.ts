// Measures the named parts, or all of them, and prints the tables of docs/performance.md.
import os from 'node:os'
import { toMarkdown, type Part } from './table'

/** Loaded one by one, so that a part needs only its own tools. */
const parts: Record<string, () => Promise<{ part: Part }>> = {
  typing: () => import('./typing'),
  check: () => import('./check'),
  fixes: () => import('./fixes'),
  project: () => import('./project'),
  report: () => import('./report'),
  board: () => import('./board'),
  launch: () => import('./launch'),
  running: () => import('./running'),
  endurance: () => import('./endurance'),
  scaling: () => import('./scaling'),
}

const asked = process.argv.slice(2)
const unknown = asked.find((name) => !Object.hasOwn(parts, name))
if (unknown !== undefined) {
  console.error(`There is no part "${unknown}". There are: ${Object.keys(parts).join(', ')}.`)
  process.exit(2)
}

const machine = `${os.availableParallelism()} cores of ${os.cpus()[0]?.model.trim()}`
console.log(`Measured on ${machine}, with ${os.type()} and Node.js ${process.versions.node}.`)
for (const [name, load] of Object.entries(parts)) {
  if (asked.length > 0 && !asked.includes(name)) continue
  const started = performance.now()
  const { part } = await load()
  console.log(`\n### ${part.title}\n\n${toMarkdown(await part.measure())}`)
  console.error(`(${name} took ${Math.round((performance.now() - started) / 1000)} s)`)
}
