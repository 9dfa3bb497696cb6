import { fixTopics } from '../explain/fixes'
import type { Candidate } from '../explain/fixes/candidate'
import { applyEdits, canApply, type Edit } from '../shared/edits'
import type { Snippet } from '../typechecker/snippet'
import type { Cancellable, Typechecker } from '../typechecker/typechecker'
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

/** Finds the changes that mend a snippet's diagnostics and bring no new one. */
export async function proveFixes(
  typechecker: Pick<Typechecker, 'check'>,
  snippet: Snippet,
  { signal, onFix }: FixRequest = {},
): Promise<ProvedFixes> {
  const request = { topics: fixTopics, signal, background: true }
  const compilation = await typechecker.check(snippet, request)
  const failures = compilation.reason ? [compilation.reason] : []
  const targets = targetsOf(compilation, snippet.code, (reason) => failures.push(reason))
  const trials = new Trials(typechecker, snippet, compilation.diagnostics, signal)
  const fixes: ProvedFix[] = []
  const settled = new Set<string>()
  for (const { target, candidate } of bestOfEachFirst(targets)) {
    if (signal?.aborted) break
    if (fixes.filter(({ diagnostic }) => diagnostic === target.key).length >= mostFixes) continue
    const group = candidate.group && `${target.key} ${candidate.group}`
    if (group && settled.has(group)) continue
    const others = targets.filter((each) => each !== target && each.isError)
    if (!(await isProved(candidate, target, others, trials, snippet.code))) continue
    const proved = { diagnostic: target.key, fix: fixOf(candidate, snippet.code) }
    fixes.push(proved)
    if (group) settled.add(group)
    onFix?.(proved)
  }
  return { fixes, failures: trials.failure ? [...failures, trials.failure] : failures }
}

function bestOfEachFirst(targets: Target[]): { target: Target; candidate: Candidate }[] {
  return targets
    .flatMap((target) => target.candidates.map((candidate, rank) => ({ target, candidate, rank })))
    .sort((a, b) => a.rank - b.rank)
}

/**
 * An error stops the compiler before the phases that check overrides, variance and matches. So
 * while other errors remain, the candidate is compiled once more, with a stand-in for each of them.
 */
async function isProved(
  { edits }: Candidate,
  target: Target,
  others: Target[],
  trials: Trials,
  code: string,
): Promise<boolean> {
  const alone = await trials.attempt(edits, target.keys)
  if (alone !== 'unfinished') return alone === 'passed'

  async function passesWith(standIns: Edit[][]): Promise<boolean> {
    const together = standIns.reduce((all, more) => joinEdits(code, all, more), edits)
    return (await trials.attempt(together, target.keys)) === 'passed'
  }
  const remaining: Target[] = []
  for (const other of others)
    if ((await trials.attempt(edits, other.keys)) === 'failed') remaining.push(other)
  if (await passesWith(remaining.map((other) => standInsFor(other)[0] ?? []))) return true

  const tested: Edit[][] = []
  for (const other of remaining) tested.push(await workingStandIn(other, trials))
  return passesWith(tested)
}

function standInsFor({ candidates, blank }: Target): Edit[][] {
  return [...candidates.slice(0, mostStandIns).map(({ edits }) => edits), [blank]]
}

async function workingStandIn(target: Target, trials: Trials): Promise<Edit[]> {
  for (const edits of standInsFor(target))
    if ((await trials.attempt(edits, target.keys)) !== 'failed') return edits
  return []
}

/** Leaves out an edit that is there already, and all of `more` if it clashes with the rest. */
function joinEdits(code: string, edits: Edit[], more: Edit[]): Edit[] {
  const isNew = (edit: Edit): boolean =>
    !edits.some(
      ({ from, to, insert }) => from === edit.from && to === edit.to && insert === edit.insert,
    )
  const joined = [...edits, ...more.filter(isNew)]
  return canApply(code, joined) ? joined : edits
}

function fixOf({ title, meaning, edits }: Candidate, before: string): Fix {
  const code = applyEdits(before, edits)
  const fix = { title, meaning, code, edits }
  return countHoles(code) > countHoles(before) ? { ...fix, hole: true } : fix
}
