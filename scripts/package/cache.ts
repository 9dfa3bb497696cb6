// The shipped results: all that lesson pages ask for before the learner edits anything.
import { cpSync, existsSync, rmSync } from 'node:fs'
import path from 'node:path'
import { checkoutLocations } from '../../main/api/locations'
import { answerPrediction, loadCourse } from '../../main/course'
import { namesOf } from '../../main/course/grading/names'
import type { Edition } from '../../main/course/lesson'
import { flipped } from '../../main/course/verifying/proof'
import { explainedTopics } from '../../main/explain'
import { createTypechecker } from '../../main/typechecker'
import { scalaVersions, type Snippet } from '../../main/typechecker/snippet'
import { loadToolchain } from '../../main/typechecker/toolchain'
import type { Typechecker } from '../../main/typechecker/typechecker'
import { report, root } from '../setup/project.mjs'

/** Asks through the checkout's own cache, so after `verify` nothing needs compiling. */
export async function fillCache(folder: string): Promise<void> {
  report("Collecting the lessons' results...")
  const { lessons, toolchain, cacheFolders } = checkoutLocations(root)
  const course = loadCourse(lessons)
  const asked = new Set<string>()
  const typechecker = createTypechecker({
    toolchain: loadToolchain(toolchain),
    cacheFolders,
    onCacheAsked: (name) => asked.add(name),
  })
  const lanes = scalaVersions.map(async (scala) => {
    for (const { id } of course.entries.filter((entry) => entry.scala.includes(scala)))
      await askAsThePageDoes(typechecker, course.edition(id, scala))
  })
  await Promise.all(lanes).finally(() => typechecker.close())

  rmSync(folder, { recursive: true, force: true })
  for (const name of asked) {
    const result = cacheFolders.map((each) => path.join(each, name)).find(existsSync)
    if (!result) throw new Error('Some code in a lesson gets no verdict. Run `typetutor verify`.')
    cpSync(result, path.join(folder, name))
  }
}

export async function askAsThePageDoes(
  typechecker: Typechecker,
  { samples, exercise }: Edition,
): Promise<void> {
  const snippets = withSwitches(exercise.starter, exercise.switches)
  for (const { block } of samples) {
    if (block.kind === 'prediction') await answerPrediction(typechecker, block)
    else snippets.push(...withSwitches(block.snippet, block.switches), ...block.counterparts)
  }
  for (const snippet of snippets) {
    await typechecker.check(snippet, { topics: explainedTopics, cache: true })
    // The first edit needs this.
    await typechecker.prepare(snippet)
  }
  // Grading begins with this.
  await namesOf(typechecker, exercise)
}

function withSwitches(snippet: Snippet, switches: string[]): Snippet[] {
  const switched = switches.map((name) => ({ ...snippet, options: flipped(snippet.options, name) }))
  return [snippet, ...switched]
}
