// The shipped results: all that lesson pages ask for before the learner edits anything.
import { cpSync, existsSync } from 'node:fs'
import path from 'node:path'
import { checkoutLocations } from '../../main/api/locations'
import { answerPrediction, loadCourse } from '../../main/course'
import { namesOf } from '../../main/course/grading/names'
import type { Edition } from '../../main/course/lesson'
import { flipped } from '../../main/course/verifying/proof'
import { explainedTopics } from '../../main/explain'
import { removeTree } from '../../main/files/remove.mjs'
import { createTypechecker } from '../../main/typechecker'
import { scalaVersions, type Snippet } from '../../main/typechecker/snippet'
import { loadToolchain } from '../../main/typechecker/toolchain'
import type { Typechecker } from '../../main/typechecker/typechecker'
import { report, root } from '../setup/project.mjs'

export async function fillCache(folder: string): Promise<void> {
  report("Collecting the lessons' results...")
  const { lessons, cacheFolders } = checkoutLocations(root)
  const course = loadCourse(lessons)
  const asked = await cacheInCheckout(
    course.entries.flatMap(({ id, scala }) => scala.map((each) => course.edition(id, each))),
  )

  removeTree(folder)
  for (const name of asked) {
    const result = cacheFolders.map((each) => path.join(each, name)).find(existsSync)
    if (!result) throw new Error('Some code in a lesson gets no verdict. Run `typetutor verify`.')
    cpSync(result, path.join(folder, name))
  }
}

/** Returns the names of the results. After `verify`, nothing needs compiling. */
export async function cacheInCheckout(editions: Edition[]): Promise<Set<string>> {
  const { toolchain, cacheFolders } = checkoutLocations(root)
  const asked = new Set<string>()
  const typechecker = createTypechecker({
    toolchain: loadToolchain(toolchain),
    cacheFolders,
    onCacheAsked: (name) => asked.add(name),
  })
  const lanes = scalaVersions.map(async (scala) => {
    for (const edition of editions.filter((each) => each.scala === scala))
      await askAsThePageDoes(typechecker, edition)
  })
  await Promise.all(lanes).finally(() => typechecker.close())
  return asked
}

async function askAsThePageDoes(
  typechecker: Typechecker,
  { samples, exercises }: Edition,
): Promise<void> {
  const snippets = exercises.flatMap(({ starter, switches }) => withSwitches(starter, switches))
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
  for (const exercise of exercises) await namesOf(typechecker, exercise)
}

function withSwitches(snippet: Snippet, switches: string[]): Snippet[] {
  const switched = switches.map((name) => ({ ...snippet, options: flipped(snippet.options, name) }))
  return [snippet, ...switched]
}
