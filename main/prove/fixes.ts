import { setImmediate } from 'node:timers/promises'
import { fixTopics } from '../explain/fixes'
import type { Candidate } from '../explain/fixes/candidate'
import { applyEdits, canApply, type Edit } from '../shared/edits'
import type { Snippet } from '../typechecker/snippet'
import type { Cancellable, Typechecker } from '../typechecker/typechecker'
import { failuresOf } from './failures'
import type { Fix, ProvedFix, ProvedFixes } from './fix'
import { countHoles } from './silencing'
import { targetsOf, type Target } from './targets'
import { Trials } from './trials'

const mostFixes = 3
const mostStandIns = 2

export interface FixRequest extends Cancellable {
  /** Told of each fix as soon as it is proved. */
  onFix?: (proved: ProvedFix) => void
}

/** Finds the changes that fix a snippet's diagnostics and bring no new one. */
export async function proveFixes(
  typechecker: Pick<Typechecker, 'check'>,
  snippet: Snippet,
  { signal, onFix }: FixRequest = {},
): Promise<ProvedFixes> {
  const request = { topics: fixTopics, signal, background: true }
  const compilation = await typechecker.check(snippet, request)
  const failures = failuresOf(compilation)
  const targets: Target[] = []
  for (const target of targetsOf(compilation, snippet.code, (reason) => failures.push(reason))) {
    targets.push(target)
    // Proposing takes a while on a long file, and a keystroke must get through meanwhile.
    await setImmediate()
    if (signal?.aborted) break
  }
  const trials = new Trials(typechecker, snippet, compilation.diagnostics, signal)
  const fixes: ProvedFix[] = []
  const settled = new Set<string>()
  // A reader could not tell two fixes with the same title apart.
  function mayShow({ title, code }: Fix, target: Target): boolean {
    const shown = fixes.filter(({ diagnostic }) => diagnostic === target.key)
    return (
      shown.length < mostFixes && !shown.some(({ fix }) => fix.title === title || fix.code === code)
    )
  }
  for (const { target, candidate } of bestOfEachFirst(targets)) {
    if (signal?.aborted) break
    const group = candidate.group && `${target.key} ${candidate.group}`
    if (group && settled.has(group)) continue
    const fix = fixOf(await trials.complete(candidate), snippet.code)
    if (!mayShow(fix, target)) continue
    const errors = targets.filter((each) => each !== target && each.isError)
    const fixed = await fixedBy(fix.edits, target, errors, trials, snippet.code)
    if (group) for (const { key } of fixed) settled.add(`${key} ${candidate.group}`)
    for (const each of fixed.filter((each) => mayShow(fix, each))) {
      const proved = { diagnostic: each.key, fix }
      fixes.push(proved)
      onFix?.(proved)
    }
  }
  return { fixes, failures: trials.failure ? [...failures, trials.failure] : failures }
}

function bestOfEachFirst(targets: Target[]): { target: Target; candidate: Candidate }[] {
  return targets
    .flatMap((target) => target.candidates.map((candidate, rank) => ({ target, candidate, rank })))
    .sort((a, b) => a.rank - b.rank)
}

/**
 * The target and the other errors that the edits are proved to fix, in the order of the messages.
 * It is empty if they are not proved.
 */
async function fixedBy(
  edits: Edit[],
  target: Target,
  errors: Target[],
  trials: Trials,
  code: string,
): Promise<Target[]> {
  const alone = await trials.attempt(edits, target.keys)
  if (alone === 'failed') return []
  const remaining: Target[] = []
  for (const other of errors)
    if ((await trials.attempt(edits, other.keys)) === 'failed') remaining.push(other)
  const fixed = [target, ...errors.filter((each) => !remaining.includes(each))].sort(
    (a, b) => a.key - b.key,
  )
  if (alone === 'passed') return fixed

  // An error stops the compiler before the phases that check overrides, variance and matches. So
  // the edits are compiled once more, with a stand-in for the fix of each error that remains.
  async function passesWith(standIns: Edit[][]): Promise<boolean> {
    const together = standIns.reduce((all, more) => joinEdits(code, all, more), edits)
    return (
      (await trials.attempt(
        together,
        fixed.flatMap(({ keys }) => keys),
      )) === 'passed'
    )
  }
  if (await passesWith(remaining.map((other) => standInsFor(other)[0] ?? []))) return fixed
  const tested: Edit[][] = []
  for (const other of remaining) tested.push(await workingStandIn(other, trials))
  return (await passesWith(tested)) ? fixed : []
}

export function standInsFor({ candidates, blank }: Target): Edit[][] {
  return [...candidates.slice(0, mostStandIns).map(({ edits }) => edits), [blank]]
}

async function workingStandIn(target: Target, trials: Trials): Promise<Edit[]> {
  for (const edits of standInsFor(target))
    if ((await trials.attempt(edits, target.keys)) !== 'failed') return edits
  return []
}

/** Leaves out an edit that is there already, and all of `more` if it clashes with the rest. */
export function joinEdits(code: string, edits: Edit[], more: Edit[]): Edit[] {
  const isNew = (edit: Edit): boolean =>
    !edits.some(
      ({ from, to, insert }) => from === edit.from && to === edit.to && insert === edit.insert,
    )
  const joined = [...edits, ...more.filter(isNew)]
  return canApply(code, joined) ? joined : edits
}

export function fixOf({ title, meaning, edits }: Candidate, before: string): Fix {
  const code = applyEdits(before, edits)
  const fix = { title, meaning, code, edits }
  return countHoles(code) > countHoles(before) ? { ...fix, hole: true } : fix
}
