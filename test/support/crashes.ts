import { proveCrashes, runCrash } from '../../main/prove/crash'
import type { Crash, CrashAnswer, CrashRun } from '../../main/prove/crash-answer'
import type { Snippet } from '../../main/typechecker/snippet'
import { typechecker } from './typechecker'

/** Fails the test if the tutor itself failed. */
export async function crashAnswers(snippet: Snippet): Promise<CrashAnswer[]> {
  const { answers, failures } = await proveCrashes(typechecker, snippet)
  if (failures.length > 0) throw new Error(`${failures.join('\n')}\n${snippet.code}`)
  return answers
}

export function ranCrash(snippet: Snippet, { code, plan }: Crash): Promise<CrashRun> {
  return runCrash(typechecker, { ...snippet, code }, plan)
}

export function hasCrashed({ execution }: CrashRun): boolean {
  return /^java\.lang\.(?:ClassCast|ArrayStore)Exception$/.test(execution.thrown?.className ?? '')
}
