import {
  batch,
  createComputed,
  createMemo,
  createSignal,
  on,
  onCleanup,
  type Accessor,
} from 'solid-js'
import type { Api, RunReport, Snippet } from '../../main/api/types'
import { messageOf } from '../app/tutor'

export interface Runner {
  state: Accessor<'idle' | 'running' | 'ended'>
  /** What the program has printed so far. */
  output: Accessor<string>
  execution: Accessor<RunReport | undefined>
  /** The snippet has changed since it was run. */
  stale: Accessor<boolean>
  run(): void
  stop(): void
  clear(): void
}

export function createRunner(api: Api, snippet: Accessor<Snippet>): Runner {
  const [ran, setRan] = createSignal<Snippet>()
  const [output, setOutput] = createSignal('')
  const [execution, setExecution] = createSignal<RunReport>()
  let current: AbortController | undefined

  function clear(): void {
    current?.abort()
    current = undefined
    batch(() => {
      setRan(undefined)
      setOutput('')
      setExecution(undefined)
    })
  }

  async function run(): Promise<void> {
    batch(() => {
      clear()
      setRan(snippet())
    })
    const abort = (current = new AbortController())
    const onOutput = (text: string): void => {
      if (current === abort) setOutput((printed) => printed + text)
    }
    let result: RunReport
    try {
      result = await api.call(
        'run',
        { snippet: snippet(), trace: true },
        { signal: abort.signal, onOutput },
      )
    } catch (error) {
      result = { outcome: 'refused', output: output(), reason: messageOf(error), diagnostics: [] }
    }
    if (current !== abort) return
    batch(() => {
      setOutput(result.output)
      setExecution(result)
    })
  }

  const version = createMemo(() => snippet().scala)
  createComputed(on(version, clear, { defer: true }))
  onCleanup(clear)

  const identity = (each?: Snippet): string =>
    JSON.stringify([each?.code, each?.options ?? [], each?.libraries ?? []])
  return {
    state: () => (execution() ? 'ended' : ran() ? 'running' : 'idle'),
    output,
    execution,
    stale: () => identity(ran()) !== identity(snippet()),
    run: () => void run(),
    stop: () => current?.abort(),
    clear,
  }
}
