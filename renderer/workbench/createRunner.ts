import {
  batch,
  createComputed,
  createMemo,
  createSignal,
  on,
  onCleanup,
  type Accessor,
} from 'solid-js'
import type { Api, Input, RunReport, Snippet } from '../../main/api/types'
import { messageOf } from '../app/tutor'

type RunSettings = Pick<Input<'run'>, 'values' | 'launch'>

export interface Runner {
  state: Accessor<'idle' | 'running' | 'ended'>
  /** What the program has printed so far, with what was typed for it. */
  output: Accessor<string>
  execution: Accessor<RunReport | undefined>
  /** The snippet has changed since it was run. */
  stale: Accessor<boolean>
  /** The program waits for input. */
  waiting: Accessor<boolean>
  /** The program has asked for input, which has not been ended. */
  reading: Accessor<boolean>
  /** Null ends the input. */
  sendInput(text: string | null): void
  run(wanted?: RunSettings): void
  stop(): void
  clear(): void
}

export function createRunner(api: Api, snippet: Accessor<Snippet>): Runner {
  const [ran, setRan] = createSignal<Snippet>()
  const [output, setOutput] = createSignal('')
  const [execution, setExecution] = createSignal<RunReport>()
  const [inputResolver, setInputResolver] = createSignal<(text: string | null) => void>()
  const [reading, setReading] = createSignal(false)
  /** What was typed while the program was busy. */
  let typedAhead: (string | null)[] = []
  let current: AbortController | undefined

  function readInput(): Promise<string | null> {
    const next = typedAhead.shift()
    if (next !== undefined) return Promise.resolve(next)
    setReading(true)
    return new Promise((resolve) => setInputResolver(() => resolve))
  }

  function sendInput(text: string | null): void {
    const waiter = inputResolver()
    batch(() => {
      setInputResolver(undefined)
      if (text === null) setReading(false)
      else setOutput((printed) => printed + text)
    })
    if (waiter) waiter(text)
    else typedAhead.push(text)
  }

  function closeInput(): void {
    typedAhead = []
    setInputResolver(undefined)
    setReading(false)
  }

  function clear(): void {
    current?.abort()
    current = undefined
    batch(() => {
      closeInput()
      setRan(undefined)
      setOutput('')
      setExecution(undefined)
    })
  }

  async function run(wanted?: RunSettings): Promise<void> {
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
        { ...wanted, snippet: snippet(), trace: true },
        {
          signal: abort.signal,
          onOutput,
          readInput: async () => (current === abort ? readInput() : null),
        },
      )
    } catch (error) {
      result = { outcome: 'refused', output: output(), reason: messageOf(error), diagnostics: [] }
    }
    if (current !== abort) return
    batch(() => {
      closeInput()
      // The streamed output is usually kept, because only it has the typed input in its place.
      if (output().length < result.output.length) setOutput(result.output)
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
    waiting: () => inputResolver() !== undefined,
    reading,
    sendInput,
    run: (wanted) => void run(wanted),
    stop: () => current?.abort(),
    clear,
  }
}
