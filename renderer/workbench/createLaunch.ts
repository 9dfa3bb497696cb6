import { createComputed, createSignal, on, type Accessor } from 'solid-js'
import type { Launch } from '../../main/api/types'
import type { Runner } from './createRunner'

/** The arguments and the entry point that the learner has chosen for Run. */
export interface LaunchChoice {
  argumentText: Accessor<string>
  setArgumentText(text: string): void
  /** As the last run found them. */
  entryPoints: Accessor<string[]>
  main: Accessor<string | undefined>
  setMain(name: string): void
  chosen: Accessor<Launch>
}

export function createLaunch(runner: Runner, runAgain: () => void): LaunchChoice {
  const [argumentText, setArgumentText] = createSignal('')
  const [entryPoints, setEntryPoints] = createSignal<string[]>([])
  const [main, setMain] = createSignal<string>()

  createComputed(
    on(runner.execution, (execution) => {
      if (!execution || execution.outcome === 'rejected') return
      setEntryPoints(execution.entryPoints ?? [])
      if (execution.refusal !== 'unknown-entry-point') return
      // The chosen one was renamed or deleted.
      setMain(undefined)
      queueMicrotask(runAgain)
    }),
  )

  return {
    argumentText,
    setArgumentText,
    entryPoints,
    main,
    setMain,
    chosen: () => ({ args: splitArguments(argumentText()), main: main() }),
  }
}

/** At spaces, except between double quotes. There, `\"` is a quote itself. */
function splitArguments(text: string): string[] {
  const words = text.match(/(?:"(?:\\"|[^"])*"?|[^\s"])+/g) ?? []
  return words.map((word) => word.replace(/\\"|"/g, (quote) => (quote === '"' ? '' : '"')))
}
